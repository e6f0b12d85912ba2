package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.text.GivenValues;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What tells a plan's packets from others: keys at fixed places, and conditions that need the layout. */
public final class Identity {
    private static final int APIDS = 1 << HeaderFields.Role.APID.bits;

    /** A parameter and its identifying values. */
    public record Match(Slot slot, ValueSet values, Term test) {}

    /** A match on a big-endian integer at a fixed place. */
    public record Key(int bitOffset, int bits, NumberCodec codec, NumberSet values) {
        public boolean holds(Memory memory) {
            return bitOffset + bits <= 8L * memory.length() && values.holds(codec.toLong(memory.bits(bitOffset, bits)));
        }

        /** The APIDs that it allows. It lies in the first 16 bits, and may hold a part of the APID or bits before it. */
        BitSet apids() {
            int shift = 16 - bitOffset - bits;
            int mask = ((int) Bits.mask(bits) << shift) & (APIDS - 1);
            BitSet apids = new BitSet(APIDS);
            long[] ends = values.integerEnds();
            for (int i = 0; i < ends.length; i += 2) {
                long last = Math.min(ends[i + 1], codec.max().longValue());
                for (long value = Math.max(ends[i], codec.min().longValue()); value <= last; value++) {
                    apids.set(((int) value << shift) & mask);
                }
            }
            for (int apid = 0; mask != APIDS - 1 && apid < APIDS; apid++) {
                apids.set(apid, apids.get(apid & mask));
            }
            return apids;
        }
    }

    /** A {@code when} of the definition or of a base. */
    public record Condition(Expr source, Term test) {}

    public final List<Match> matches;
    final List<Condition> conditions;
    public final Key[] keys;

    /** The matches that are no keys, and the conditions. */
    public final Term[] tests;

    /** The more, the better a packet that meets them fits. */
    public final int specificity;

    public Identity(List<Match> matches, List<Condition> conditions, List<Key> keys, List<Term> tests) {
        this.matches = List.copyOf(matches);
        this.conditions = List.copyOf(conditions);
        this.keys = keys.toArray(new Key[0]);
        this.tests = tests.toArray(new Term[0]);
        this.specificity = keys.size() + tests.size();
    }

    /** The APIDs that its keys allow. */
    public BitSet apids() {
        BitSet apids = new BitSet(APIDS);
        apids.set(0, APIDS);
        for (Key key : keys) {
            int end = key.bitOffset() + key.bits();
            if (end > HeaderFields.Role.APID.bitOffset && end <= 16) {
                apids.and(key.apids());
            }
        }
        return apids;
    }

    /** The bytes that hold all its keys. */
    public int keyBytes() {
        int bytes = 0;
        for (Key key : keys) {
            bytes = Math.max(bytes, (key.bitOffset() + key.bits() + 7) / 8);
        }
        return bytes;
    }

    public boolean keysHold(Memory memory) {
        for (Key key : keys) {
            if (!key.holds(memory)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a packet that has been laid out, as far as it goes, passes the tests. */
    public boolean testsHold(Cursor cursor) {
        for (Term test : tests) {
            if (!test.holds(cursor)) {
                return false;
            }
        }
        return true;
    }

    /** Each key and condition that a packet, laid out as far as it goes, fails. */
    public List<String> differences(Cursor cursor) {
        List<String> differences = new ArrayList<>();
        for (Match match : matches) {
            Leaf leaf = cursor.leaf(match.slot());
            if (!match.test().holds(cursor)) {
                differences.add(
                        leaf == null
                                ? cursor.path(match.slot()) + " is not in the packet"
                                : cursor.path(match.slot()) + " is " + GivenValues.show(leaf.raw(cursor)) + ", not "
                                        + match.values().toString().replace(", ", " or "));
            }
        }
        conditions.stream()
                .filter(condition -> !condition.test().holds(cursor))
                .forEach(condition -> differences.add(condition.source() + " does not hold"));
        return differences;
    }
}
