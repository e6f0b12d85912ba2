/** Checks commands by the rules of their units. */
@NullMarked
package dev.kiruna.core.internal.validate;

import org.jspecify.annotations.NullMarked;
