package dev.kiruna.cli.internal.validate;

/**
 * One command as it was given.
 *
 * @param file its file's name where there are several, or the empty string
 * @param line its line of hex text, from 1; else 0
 * @param offset its first byte among those of its input
 * @param problem why its line is no hex, or the empty string
 */
public record Submission(String file, long line, long offset, byte[] bytes, String problem) {}
