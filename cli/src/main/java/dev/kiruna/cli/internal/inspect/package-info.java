/** The parts of {@code kiruna inspect}: the census of an input, and its two forms of output. */
@NullMarked
package dev.kiruna.cli.internal.inspect;

import org.jspecify.annotations.NullMarked;
