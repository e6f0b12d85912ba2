package dev.kiruna.srdb.internal.mib;

import dev.kiruna.srdb.internal.mib.table.MibRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A field of a command's header. It is a row of pcdf, unless the rows cut a field of the standards into pieces or join
 * several: a header is known by its bits.
 *
 * @param row the first row that it has bits of
 * @param type its PCDF_TYPE
 * @param value its bits as the rows give them
 * @param fixedMask the bits that a row fixes within a field that is otherwise set
 */
record CommandHeaderField(MibRow row, String type, int bit, int bits, BigInteger value, BigInteger fixedMask) {
    /** Where the fields of the primary header start, and where it ends (CCSDS 133.0-B-2, section 4.1.3). */
    private static final List<Integer> BOUNDS = List.of(3, 4, 5, 16, 18, 32, 48);

    private static final Set<String> FROM_CCF = Set.of("A", "T", "S", "K");
    private static final int MOST_BITS_WITH_GAPS = 11;

    int end() {
        return bit + bits;
    }

    String place() {
        return bit + "/" + bits;
    }

    /** The fields of these rows, which are in the order of their bits. */
    static List<CommandHeaderField> recut(List<CommandHeaderField> rows) {
        List<CommandHeaderField> fields = new ArrayList<>();
        for (CommandHeaderField row : rows) {
            int from = row.bit;
            for (int bound : BOUNDS) {
                if (from < bound && bound < row.end() && row.end() > 5) {
                    fields.add(row.part(from, bound));
                    from = bound;
                }
            }
            fields.add(from == row.bit ? row : row.part(from, row.end()));
        }
        joinWithin(fields, 32, 48);
        List<CommandHeaderField> count = within(fields, 18, 32);
        if (count.size() > 1 && count.stream().allMatch(piece -> piece.isLike(count.get(0)) && !piece.isSource())) {
            joinWithin(fields, 18, 32);
        }
        for (String type : List.of("A", "T", "S", "K")) {
            List<CommandHeaderField> pieces =
                    fields.stream().filter(field -> field.type.equals(type)).toList();
            if (pieces.size() > 1) {
                joinAround(fields, pieces);
            }
        }
        return fields;
    }

    /** What is cut off a parameter that ccf gives keeps the row's value. */
    private CommandHeaderField part(int from, int to) {
        boolean own = !FROM_CCF.contains(type) || (type.equals("A") && from >= 5 && to <= 16);
        if (!own && !type.equals("A")) {
            throw row.clash("TYPE", "the row spans fields of the primary header");
        }
        BigInteger part = value.shiftRight(end() - to).and(ones(to - from));
        return new CommandHeaderField(row, own ? type : "F", from, to - from, part, BigInteger.ZERO);
    }

    private boolean isLike(CommandHeaderField other) {
        return type.equals(other.type);
    }

    /** Some missions give the count's first bits to the command's source. */
    private boolean isSource() {
        String words = row.text("DESC").toLowerCase(Locale.ROOT);
        return (words.contains("source") || words.contains("src")) && !words.contains("count");
    }

    private static List<CommandHeaderField> within(List<CommandHeaderField> fields, int from, int to) {
        return fields.stream()
                .filter(field -> field.bit >= from && field.end() <= to)
                .toList();
    }

    private static void joinWithin(List<CommandHeaderField> fields, int from, int to) {
        List<CommandHeaderField> pieces = within(fields, from, to);
        if (pieces.size() > 1
                && pieces.stream().mapToInt(CommandHeaderField::bits).sum() == to - from) {
            join(fields, pieces);
        }
    }

    /** A value of ccf lies over all the rows of its type, and over the fixed bits between them. */
    private static void joinAround(List<CommandHeaderField> fields, List<CommandHeaderField> pieces) {
        CommandHeaderField first = pieces.get(0);
        CommandHeaderField last = pieces.get(pieces.size() - 1);
        boolean flags = first.type.equals("K") && first.bit >= 52 && last.end() <= 56;
        boolean apid = first.type.equals("A") && first.bit >= 5 && last.end() <= 16;
        int from = flags ? 52 : apid ? 5 : first.bit;
        int to = flags ? 56 : apid ? 16 : last.end();
        List<CommandHeaderField> all = within(fields, from, to);
        boolean gaps = all.size() > pieces.size();
        if (all.stream().mapToInt(CommandHeaderField::bits).sum() != to - from
                || !all.stream().allMatch(piece -> piece.isLike(first) || piece.type.equals("F"))
                || (gaps && to - from > MOST_BITS_WITH_GAPS)) {
            throw last.row.unusable(last.row.quote("TYPE") + " as on line "
                    + first.row.origin().line() + ", but the rows do not make one field");
        }
        int index = fields.indexOf(all.get(0));
        join(fields, all);
        CommandHeaderField whole = fields.get(index);
        fields.set(index, new CommandHeaderField(first.row, first.type, from, to - from, whole.value, whole.fixedMask));
    }

    private static void join(List<CommandHeaderField> fields, List<CommandHeaderField> pieces) {
        BigInteger value = BigInteger.ZERO;
        BigInteger mask = BigInteger.ZERO;
        for (CommandHeaderField piece : pieces) {
            value = value.shiftLeft(piece.bits).or(piece.value.and(ones(piece.bits)));
            mask = mask.shiftLeft(piece.bits).or(piece.type.equals("F") ? ones(piece.bits) : BigInteger.ZERO);
        }
        CommandHeaderField first = pieces.get(0);
        int bits = pieces.get(pieces.size() - 1).end() - first.bit;
        int index = fields.indexOf(first);
        fields.subList(index, index + pieces.size()).clear();
        mask = mask.equals(ones(bits)) ? BigInteger.ZERO : mask;
        fields.add(index, new CommandHeaderField(first.row, first.type, first.bit, bits, value, mask));
    }

    private static BigInteger ones(int bits) {
        return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    }
}
