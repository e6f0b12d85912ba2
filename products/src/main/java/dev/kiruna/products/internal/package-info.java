/** Sorts states and blocks on disk, and writes them. */
@NullMarked
package dev.kiruna.products.internal;

import org.jspecify.annotations.NullMarked;
