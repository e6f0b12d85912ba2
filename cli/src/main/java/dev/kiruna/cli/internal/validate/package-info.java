/** The parts of {@code kiruna validate}: its input, the unit's answers, and the two forms of its output. */
@NullMarked
package dev.kiruna.cli.internal.validate;

import org.jspecify.annotations.NullMarked;
