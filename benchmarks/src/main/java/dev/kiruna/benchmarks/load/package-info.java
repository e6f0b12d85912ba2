/** How the time and memory of loading a database grow with its size. */
@NullMarked
package dev.kiruna.benchmarks.load;

import org.jspecify.annotations.NullMarked;
