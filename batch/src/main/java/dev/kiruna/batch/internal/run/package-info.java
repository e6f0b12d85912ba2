/** A run from inputs to output: its tasks, its threads and its account. */
@NullMarked
package dev.kiruna.batch.internal.run;

import org.jspecify.annotations.NullMarked;
