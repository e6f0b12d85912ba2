package dev.kiruna.core.internal.plan;

import org.jspecify.annotations.Nullable;

/**
 * Consecutive items that lie at the same distances from each other in every packet that holds them, so that one position
 * and one check of bounds lay them all out. Positions count bits from its start, and none lies before that.
 *
 * @param nodes how many nodes of its block it takes
 * @param origin the bit of the packet at which it must start, where its items count from the packet's start; else -1
 * @param end where the next item starts
 * @param furthest where its furthest item ends
 * @param lead its first parameter, whose cell holds the start in a brief layout
 */
public record Strip(
        int nodes,
        int origin,
        int end,
        int furthest,
        @Nullable Slot lead) {}
