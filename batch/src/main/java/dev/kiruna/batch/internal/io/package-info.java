/** Output files that appear whole or not at all. */
@NullMarked
package dev.kiruna.batch.internal.io;

import org.jspecify.annotations.NullMarked;
