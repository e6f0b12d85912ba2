/** Kiruna's speed beside hand-written decoders and its peers. docs/performance.md gives the method. */
@NullMarked
package dev.kiruna.benchmarks;

import org.jspecify.annotations.NullMarked;
