/** Conversion between a clock's counts and points in time. */
@NullMarked
package dev.kiruna.core.internal.time;

import org.jspecify.annotations.NullMarked;
