/** What every subcommand writes with: the standard streams, tables, JSON and output files. */
@NullMarked
package dev.kiruna.cli.internal.console;

import org.jspecify.annotations.NullMarked;
