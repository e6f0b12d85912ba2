/** The subcommands that make packets: from arguments, from JSON, or at random. */
@NullMarked
package dev.kiruna.cli.internal.encode;

import org.jspecify.annotations.NullMarked;
