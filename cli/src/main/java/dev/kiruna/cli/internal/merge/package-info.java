/** The subcommand that merges passes. */
@NullMarked
package dev.kiruna.cli.internal.merge;

import org.jspecify.annotations.NullMarked;
