/** The subcommands on transfer frames. */
@NullMarked
package dev.kiruna.cli.internal.frames;

import org.jspecify.annotations.NullMarked;
