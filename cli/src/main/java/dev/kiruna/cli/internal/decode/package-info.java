/** The subcommands that tell what a pass holds. */
@NullMarked
package dev.kiruna.cli.internal.decode;

import org.jspecify.annotations.NullMarked;
