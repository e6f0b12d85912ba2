package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.SharedArrays;
import dev.kiruna.core.internal.spi.StoredBits;
import org.jspecify.annotations.Nullable;

/**
 * Spells a record of several columns at a time: an object of JSON, or the cells of a line of CSV. For one thread.
 *
 * <p>Where many types take turns, their columns, keys and labels do not fit the processor's cache together. So the
 * numbers and labels of a batch are first copied into one array of words, record by record and as tightly as the packets
 * hold them. Keys and labels share another array. A record is then spelled from a few short stretches of memory.
 */
final class RecordText {
    /** How a member is spelled: by its own {@link ColumnText}, or from bits of a word. */
    private static final int GENERAL = 0;

    private static final int LABEL = 1;
    private static final int NATURAL = 2;
    private static final int SIGNED = 3;
    private static final int FLOAT = 4;
    private static final int DOUBLE = 5;

    /** The same in every record. It is spelled once, together with the constants that follow it. */
    private static final int CONSTANT = 6;

    /** Fewer equal values are not worth that. */
    private static final int LEAST_CONSTANT = 16;

    /** A wider label goes by its index, since an entry for each raw value would take too much memory. */
    private static final int LABEL_BITS = 4;

    /** So many bytes of a text are copied whatever its length, since that is quicker than to count them. */
    private static final int SHORT = 4 * Long.BYTES;

    private final ColumnText[] members;
    private final @Nullable StoredBits[] stored;
    private final boolean csv;

    /** For each member, from the lowest byte up: its kind, the shifts to the left and right, and then its word. */
    private final long[] steps;

    /** The kind of each in this batch. */
    private final byte[] kinds;

    private final int wordsInRecord;

    /** A text's place is its index here in the high half of a long, and its length in the low. */
    private final Bytes texts = new Bytes();

    private final long[] keys;

    /** The places of each member's labels with its key, by the bits of its word; 0 until one occurs. */
    private final long[] labels;

    private final int[] firstLabels;

    /** The constants with their keys. Those of a member lie from its bound up to the next member's. */
    private final Bytes constants = new Bytes();

    private final int[] bounds;

    /** For a constant, the next member that is none. */
    private final int[] runEnds;

    private long[] words = {};
    private int longestText;

    RecordText(ColumnText[] members, boolean csv) {
        this.members = members;
        this.csv = csv;
        int count = members.length;
        stored = new StoredBits[count];
        steps = new long[count];
        kinds = new byte[count];
        keys = new long[count];
        firstLabels = new int[count];
        bounds = new int[count + 1];
        runEnds = new int[count];
        texts.reserve(count * SHORT);
        StoredBits last = null;
        int word = -1;
        int labelCount = 0;
        for (int member = 0; member < count; member++) {
            keys[member] = addKey(members[member].name());
            ValueType type = members[member].type();
            if (type != ValueType.LABEL && type != ValueType.INTEGER && type != ValueType.REAL) {
                continue;
            }
            StoredBits bits = StoredBits.of(members[member].column(), members[member].isRaw());
            bits = type == ValueType.LABEL && bits != null && bits.bitLength() > LABEL_BITS ? null : bits;
            word += bits != null && last != null && bits.sharesWordsWith(last) ? 0 : 1;
            last = bits;
            stored[member] = bits;
            steps[member] = step(type, bits, word);
            firstLabels[member] = labelCount;
            if (type == ValueType.LABEL) {
                labelCount += bits == null ? members[member].labelCount() : 1 << bits.bitLength();
            }
        }
        wordsInRecord = word + 1;
        labels = new long[labelCount];
    }

    private static long step(ValueType type, @Nullable StoredBits bits, long word) {
        int kind = switch (type) {
            case LABEL -> LABEL;
            case REAL -> bits == null ? DOUBLE : FLOAT;
            default -> bits == null || bits.isSigned() ? SIGNED : NATURAL;
        };
        int right = bits == null ? 0 : Long.SIZE - bits.bitLength();
        int left = bits == null ? 0 : right - bits.shift();
        return kind | (left << 8) | (right << 16) | (word << 24);
    }

    private long addKey(String name) {
        int start = texts.length();
        texts.put(',');
        if (!csv) {
            JsonText.string(name, texts);
            texts.put(':');
        }
        return placeFrom(start);
    }

    private long placeFrom(int start) {
        texts.reserve(SHORT);
        int length = texts.length() - start;
        longestText = Math.max(longestText, length);
        return ((long) start << Integer.SIZE) | length;
    }

    private void write(long place, Bytes out) {
        out.put(texts.array(), (int) (place >>> Integer.SIZE), (int) place);
    }

    /** Takes up the columns' values; due whenever their batch has changed. */
    void refresh() {
        constants.clear();
        int copied = -1;
        long changing = 0;
        for (int member = 0; member < members.length; member++) {
            Column column = members[member].column();
            long step = steps[member];
            boolean borrows = SharedArrays.canBorrow(column);
            kinds[member] = step != GENERAL && column.allOk() ? (byte) step : GENERAL;
            if (kinds[member] == GENERAL) {
                members[member].refresh();
            } else {
                int word = (int) (step >>> 24);
                changing = word == copied ? changing : copy(member, word, column);
                copied = word;
                if (((changing << (step >>> 8)) >>> (step >>> 16)) == 0 && column.valueCount() >= LEAST_CONSTANT) {
                    plainMembers(0, member, member + 1, constants);
                    kinds[member] = CONSTANT;
                }
                if (borrows) {
                    SharedArrays.passOn(column);
                }
            }
            bounds[member + 1] = constants.length();
        }
        for (int member = members.length - 1, end = members.length; member >= 0; member--) {
            runEnds[member] = end;
            end = kinds[member] == CONSTANT ? end : member;
        }
    }

    /** Copies a member's word into every record, and returns the bits that are not the same in all. */
    private long copy(int member, int word, Column column) {
        int end = Math.multiplyExact(column.valueCount(), wordsInRecord);
        if (words.length < end) {
            words = new long[Math.max(end, words.length + (words.length >> 1))];
        }
        StoredBits bits = stored[member];
        boolean raw = members[member].isRaw();
        long changing = 0;
        if ((byte) steps[member] == DOUBLE) {
            double[] values = raw ? column.rawDoubles() : column.doubles();
            for (int i = 0, at = word; at < end; i++, at += wordsInRecord) {
                words[at] = Double.doubleToRawLongBits(values[i]);
                changing |= words[at] ^ Double.doubleToRawLongBits(values[0]);
            }
            return changing;
        }
        long[] values = bits != null ? bits.words() : raw ? column.rawLongs() : column.longs();
        for (int i = 0, at = word; at < end; i++, at += wordsInRecord) {
            words[at] = values[i];
            changing |= values[i] ^ values[0];
        }
        return changing;
    }

    /** Writes a record as JSON. Members that the packet does not hold are left out, or null if it is short. */
    void object(int index, boolean isShort, Bytes out) {
        int start = out.length();
        members(index, isShort, out);
        if (out.length() == start) {
            out.put('{');
        } else {
            // In place of the first key's comma.
            out.array()[start] = '{';
        }
        out.put('}');
    }

    /** Writes a record's members, each after a comma. */
    void members(int index, boolean isShort, Bytes out) {
        int member = plainMembers(index, 0, members.length, out);
        while (member < members.length) {
            ColumnText column = members[member];
            if (csv) {
                column.csv(index, isShort, out.put(','));
            } else if (isShort || column.isPresent(index)) {
                write(keys[member], out);
                column.json(index, isShort, out);
            }
            member = plainMembers(index, member + 1, members.length, out);
        }
    }

    /**
     * Writes members from the first on, and returns the end or one that needs the general way. As one long method it is
     * compiled on its own: inside its callers, the JIT compiler would give up before it had inlined each store.
     */
    private int plainMembers(int index, int first, int end, Bytes out) {
        int record = index * wordsInRecord;
        byte[] to = out.array();
        int at = out.length();
        int member = first;
        while (member < end && kinds[member] != GENERAL) {
            int kind = kinds[member];
            if (kind == CONSTANT) {
                out.setLength(at);
                out.put(constants.array(), bounds[member], bounds[runEnds[member]] - bounds[member]);
                to = out.array();
                at = out.length();
                member = runEnds[member];
                continue;
            }
            // A shift takes only the lowest six bits of its distance.
            long step = steps[member];
            long high = words[record + (int) (step >>> 24)] << (step >>> 8);
            long value = kind == SIGNED ? high >> (step >>> 16) : high >>> (step >>> 16);
            long place = kind == LABEL ? labels[firstLabels[member] + (int) value] : keys[member];
            place = place != 0 ? place : addLabel(member, (int) value);
            if (to.length - at < longestText + SHORT + DecimalText.ROOM) {
                out.setLength(at);
                to = out.reserve(longestText + SHORT + DecimalText.ROOM);
            }
            byte[] text = texts.array();
            int from = (int) (place >>> Integer.SIZE);
            int length = (int) place;
            Bytes.setLong(to, at, Bytes.getLong(text, from));
            Bytes.setLong(to, at + 8, Bytes.getLong(text, from + 8));
            if (length > SHORT) {
                System.arraycopy(text, from, to, at, length);
            } else if (kind == LABEL || length > 16) {
                Bytes.setLong(to, at + 16, Bytes.getLong(text, from + 16));
                Bytes.setLong(to, at + 24, Bytes.getLong(text, from + 24));
            }
            at += length;
            if (kind >= FLOAT) {
                at = real(kind == FLOAT ? Float.intBitsToFloat((int) value) : Double.longBitsToDouble(value), to, at);
            } else if (kind != LABEL) {
                at = DecimalText.integer(value, to, at);
            }
            member++;
        }
        out.setLength(at);
        return member;
    }

    private int real(double value, byte[] to, int at) {
        if (Double.isFinite(value)) {
            return DecimalText.real(value, to, at);
        }
        Bytes text = new Bytes();
        if (csv) {
            CsvText.real(value, text);
        } else {
            JsonText.real(value, text);
        }
        System.arraycopy(text.array(), 0, to, at, text.length());
        return at + text.length();
    }

    private long addLabel(int member, int bits) {
        int start = texts.length();
        write(keys[member], texts);
        StoredBits raw = stored[member];
        members[member].spellLabel(raw == null ? bits : raw.labelOf(bits), csv, texts);
        labels[firstLabels[member] + bits] = placeFrom(start);
        return labels[firstLabels[member] + bits];
    }
}
