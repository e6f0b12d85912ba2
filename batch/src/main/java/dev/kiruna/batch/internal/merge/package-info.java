/**
 * Merges passes into one archive, on disk.
 *
 * <p>{@code Intake} cuts each APID of each input into runs of rising counts. The runs are
 * then laid on one line for the APID, where a packet's <em>position</em> is its count plus whole wraps: first by the
 * packets that they share ({@code RunLinker}), then by time or nearness ({@code RunPlacer}). {@code Sieve} walks that
 * line for gaps and copies, {@code CopyProof} finds those that rest on a guess, and {@code MergeJob} writes what remains.
 */
@NullMarked
package dev.kiruna.batch.internal.merge;

import org.jspecify.annotations.NullMarked;
