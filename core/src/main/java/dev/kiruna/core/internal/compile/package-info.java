/** Turns definitions into plans. No other stage constructs or links one. */
@NullMarked
package dev.kiruna.core.internal.compile;

import org.jspecify.annotations.NullMarked;
