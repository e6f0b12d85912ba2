/** Other libraries on the same workloads. Only the profile {@code peers} builds this package, as Yamcs is under the AGPL. */
@NullMarked
package dev.kiruna.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
