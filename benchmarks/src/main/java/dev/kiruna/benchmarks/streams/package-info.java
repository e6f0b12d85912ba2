/** Real and mixed streams through each way out of Kiruna, beside the released jar, Yamcs and hand-written code. */
@NullMarked
package dev.kiruna.benchmarks.streams;

import org.jspecify.annotations.NullMarked;
