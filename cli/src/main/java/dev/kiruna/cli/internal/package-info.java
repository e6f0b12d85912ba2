/** The kiruna command: its subcommands and what they share. */
@NullMarked
package dev.kiruna.cli.internal;

import org.jspecify.annotations.NullMarked;
