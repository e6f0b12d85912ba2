/** The subcommands of {@code kiruna db}. */
@NullMarked
package dev.kiruna.cli.internal.db;

import org.jspecify.annotations.NullMarked;
