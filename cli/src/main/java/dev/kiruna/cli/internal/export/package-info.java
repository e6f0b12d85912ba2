/** The command that writes products. */
@NullMarked
package dev.kiruna.cli.internal.export;

import org.jspecify.annotations.NullMarked;
