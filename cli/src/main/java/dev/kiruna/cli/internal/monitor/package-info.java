/** The subcommand {@code monitor}. */
@NullMarked
package dev.kiruna.cli.internal.monitor;

import org.jspecify.annotations.NullMarked;
