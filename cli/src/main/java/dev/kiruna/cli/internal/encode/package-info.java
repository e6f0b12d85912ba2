/** From arguments and JSON to packets, for the encode command. */
@NullMarked
package dev.kiruna.cli.internal.encode;

import org.jspecify.annotations.NullMarked;
