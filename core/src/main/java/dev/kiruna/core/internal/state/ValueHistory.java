package dev.kiruna.core.internal.state;

import dev.kiruna.core.internal.eval.HeldValue;
import dev.kiruna.core.internal.eval.Occurrence;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.eval.ReferenceWiring;
import dev.kiruna.core.internal.plan.Cursor;
import java.util.Arrays;

/** The recent values of the channels of one database. One thread's. */
final class ValueHistory {
    /** The last values of one row, in a ring. */
    private static final class Ring {
        final HeldValue[] values;
        int newest;
        int count;

        Ring(int size) {
            values = HeldValue.many(size);
        }

        HeldValue advance() {
            newest = newest + 1 == values.length ? 0 : newest + 1;
            count = Math.min(count + 1, values.length);
            return values[newest];
        }

        HeldValue get(Reference reference) {
            int at = newest - reference.depth();
            return reference.depth() < count ? values[at < 0 ? at + values.length : at] : reference.beyond(count);
        }
    }

    private final Ring[][] channels;

    ValueHistory(ReferenceWiring wiring) {
        channels = new Ring[wiring.channels().size()][];
        for (int i = 0; i < channels.length; i++) {
            ReferenceWiring.Channel channel = wiring.channels().get(i);
            channels[i] = new Ring[channel.rows()];
            for (int row = 0; row < channel.rows(); row++) {
                channels[i][row] = new Ring(channel.values());
            }
        }
    }

    /** Takes over all that another of the same database holds. */
    void copy(ValueHistory other) {
        for (int i = 0; i < channels.length; i++) {
            for (int row = 0; row < channels[i].length; row++) {
                Ring from = other.channels[i][row];
                Ring to = channels[i][row];
                to.newest = from.newest;
                to.count = from.count;
                for (int value = 0; value < to.values.length; value++) {
                    to.values[value].copy(from.values[value]);
                }
            }
        }
    }

    /** Gives a packet the values of its references, and leaves unknown each that no packet has given if {@code strict}. */
    void feed(ReferenceWiring.Port port, int apid, Cursor cursor, boolean strict) {
        HeldValue[] given = Reference.give(cursor, port.feeds.length);
        int unit = port.apids.length == 0 ? 0 : Arrays.binarySearch(port.apids, apid);
        for (int i = 0; i < port.feeds.length; i++) {
            ReferenceWiring.Feed feed = port.feeds[i];
            Ring[] rows = channels[feed.channel];
            Ring row = rows[feed.rows.length == 0 || unit < 0 ? rows.length - 1 : feed.rows[unit]];
            given[i].copy(
                    strict && feed.reference.depth() >= row.count
                            ? feed.reference.beyond(-1)
                            : row.get(feed.reference));
        }
    }

    /** Takes the values that other packets read of this one, which has been fed. */
    void tap(ReferenceWiring.Port port, int apid, Cursor cursor) {
        for (ReferenceWiring.Tap tap : port.taps) {
            for (Occurrence place : tap.places) {
                int element = place.locate(cursor);
                if (element >= 0) {
                    Ring[] rows = channels[tap.channel];
                    HeldValue value = rows[rows.length - 1].advance();
                    cursor.select(place.slot.scope(), element);
                    value.take(cursor.require(place.slot), cursor);
                    int unit = rows.length == 1 ? -1 : Arrays.binarySearch(port.apids, apid);
                    if (unit >= 0) {
                        rows[unit].advance().copy(value);
                    }
                    break;
                }
            }
        }
    }
}
