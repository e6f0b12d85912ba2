/** Bits in memory, and the numbers that they stand for. */
@NullMarked
package dev.kiruna.core.internal.bits;

import org.jspecify.annotations.NullMarked;
