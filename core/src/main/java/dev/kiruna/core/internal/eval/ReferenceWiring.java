package dev.kiruna.core.internal.eval;

import java.util.List;

/**
 * How values travel between the plans of one database. Each source of a reference is a channel, with a row of recent
 * values for each unit that it keeps apart, and a last row for all units together. Immutable.
 *
 * @param ports by the index of the plan; empty where the database has no references
 */
public record ReferenceWiring(List<Channel> channels, List<Port> ports) {
    public static final ReferenceWiring NONE = new ReferenceWiring(List.of(), List.of());

    /** So many rows, each of so many values. */
    public record Channel(int rows, int values) {}

    /** What one plan gives and takes. */
    public static final class Port {
        public static final Port UNUSED = new Port(new int[0], List.of(), List.of());

        /** The APIDs of its units, rising; none unless it has several. */
        public final int[] apids;

        public final Tap[] taps;

        /** By the index of the reference. */
        public final Feed[] feeds;

        public Port(int[] apids, List<Tap> taps, List<Feed> feeds) {
            this.apids = apids;
            this.taps = taps.toArray(new Tap[0]);
            this.feeds = feeds.toArray(new Feed[0]);
        }
    }

    /** A value that a plan gives to a channel: that of the first of the places which the packet holds. */
    public static final class Tap {
        public final int channel;
        public final Occurrence[] places;

        public Tap(int channel, List<Occurrence> places) {
            this.channel = channel;
            this.places = places.toArray(new Occurrence[0]);
        }
    }

    /** A value that a plan takes from a channel. */
    public static final class Feed {
        public final int channel;
        public final Reference reference;

        /** The row for each of the plan's units; none where all read the last. */
        public final int[] rows;

        public Feed(int channel, Reference reference, int[] rows) {
            this.channel = channel;
            this.reference = reference;
            this.rows = rows;
        }
    }
}
