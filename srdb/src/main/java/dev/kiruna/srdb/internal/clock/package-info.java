/** Reads clock correlations: SPICE clock kernels, and tables of pairs. */
@NullMarked
package dev.kiruna.srdb.internal.clock;

import org.jspecify.annotations.NullMarked;
