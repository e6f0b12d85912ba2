/** Batches of packets as columns of primitive arrays. */
@NullMarked
package dev.kiruna.core.internal.column;

import org.jspecify.annotations.NullMarked;
