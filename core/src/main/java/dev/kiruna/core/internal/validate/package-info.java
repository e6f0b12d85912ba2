/** Checks commands by the rules of their units, and matches the units' answers to them. */
@NullMarked
package dev.kiruna.core.internal.validate;

import org.jspecify.annotations.NullMarked;
