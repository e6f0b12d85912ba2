package dev.kiruna.core.internal.eval;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.checksum.Checksum;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Expectation;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Term;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The kinds of {@link Expectation}. */
public final class Expectations {
    private Expectations() {}

    /** A constant. */
    public static final class Constant extends Expectation {
        public final FieldImage image;
        private final Object value;

        public Constant(Leaf leaf, Fill.Constant fill, FieldImage image) {
            super(leaf, fill.lenient());
            this.image = image;
            value = fill.value();
        }

        @Override
        public boolean holds(Cursor cursor) {
            return image.isAt(cursor.memory, cursor.bitOffset(leaf.slot), cursor.bitLength(leaf.slot));
        }

        @Override
        public Object expected(Cursor cursor) {
            NumberCodec codec = image.codec();
            return codec == null || codec.isReal()
                    ? value
                    : Bits.toBig(codec.toLong(image.pattern()), codec.isUnsigned64());
        }

        @Override
        protected String reason() {
            return "must be";
        }
    }

    /** The value of an expression. */
    public static final class Computed extends Expectation {
        private final Term term;

        /** Whether the packet's length is all that it depends on. */
        public final boolean byLengthAlone;

        private final NumberLeaf number;
        public final Expr source;

        public Computed(NumberLeaf leaf, Fill.Computed fill, Term term, boolean byLengthAlone) {
            super(leaf, fill.lenient());
            number = leaf;
            source = fill.expr();
            this.term = term;
            this.byLengthAlone = byLengthAlone;
        }

        @Override
        public boolean holds(Cursor cursor) {
            try {
                if (number.rawType() == ValueType.REAL) {
                    return number.rawDouble(cursor)
                            == Objects.requireNonNull(number.codec).nearest(term.asDouble(cursor));
                }
                return number.rawLong(cursor) == (number.isUnsigned() ? term.bits(cursor) : term.asLong(cursor));
            } catch (NoValue none) {
                return false;
            }
        }

        @Override
        public Object expected(Cursor cursor) {
            if (number.rawType() == ValueType.REAL) {
                return term.asDouble(cursor);
            }
            return Bits.toBig(term.bits(cursor), number.isUnsigned() || term.type() == Term.Type.UNSIGNED);
        }

        @Override
        protected String reason() {
            return source + " is";
        }
    }

    /** A checksum. */
    public static final class Sum extends Expectation {
        private record Piece(Term first, @Nullable Term to, int bytes) {}

        private final NumberCodec codec;
        private final Checksum checksum;
        private final Piece[] pieces;
        public final Term when;

        public Sum(NumberLeaf leaf, Fill.Checksum fill, Checksum checksum, Function<Expr, Term> terms) {
            super(leaf, fill.lenient());
            this.checksum = checksum;
            codec = Objects.requireNonNull(leaf.codec);
            if (codec.isReal()
                    || codec.hasGaps()
                    || codec.bits() < fill.algorithm().bits()) {
                throw new IllegalArgumentException("its checksum needs an integer field of at least "
                        + fill.algorithm().bits() + " bits");
            }
            when = fill.when() == null ? Term.TRUE : terms.apply(fill.when());
            pieces = fill.over().stream().map(span -> piece(span, terms)).toArray(Piece[]::new);
        }

        private static Piece piece(Fill.Span span, Function<Expr, Term> terms) {
            if (span instanceof Fill.Bytes bytes) {
                return new Piece(terms.apply(bytes.from()), terms.apply(bytes.to()), 0);
            }
            Fill.Word word = (Fill.Word) span;
            if (word.bits() < 8 || word.bits() > 64 || word.bits() % 8 != 0) {
                throw new IllegalArgumentException(
                        "a checksum over a word of " + word.bits() + " bits; expected 1 to 8 whole bytes");
            }
            return new Piece(terms.apply(word.value()), null, word.bits() / 8);
        }

        /** Its algorithm, if it always covers just the bytes before its field. */
        public @Nullable Checksum ofAllBefore() {
            return isUnconditionalChecksum() && pieces.length == 0 ? checksum : null;
        }

        @Override
        public boolean isUnconditionalChecksum() {
            return when == Term.TRUE;
        }

        @Override
        public boolean holds(Cursor cursor) {
            try {
                if (!isUnconditionalChecksum() && !when.test(cursor)) {
                    return true;
                }
                int field = cursor.bitOffset(leaf.slot);
                return compute(cursor, field) == codec.pattern(cursor.memory, field);
            } catch (NoValue none) {
                return false;
            }
        }

        /** The bits that the field should hold. */
        public long compute(Cursor cursor) {
            return compute(cursor, cursor.bitOffset(leaf.slot));
        }

        private long compute(Cursor cursor, int field) {
            Memory memory = cursor.memory;
            long state = checksum.start();
            if (pieces.length == 0) {
                return checksum.finish(memory.feed(checksum, state, 0, field >>> 3));
            }
            for (Piece piece : pieces) {
                Term to = piece.to();
                state = to == null
                        ? memory.feedWord(checksum, state, piece.first().bits(cursor), piece.bytes())
                        : feed(memory, state, piece.first().asLong(cursor), to.asLong(cursor), field);
            }
            return checksum.finish(state);
        }

        /** Feeds a span in which the field's own bits count as zeros. */
        private long feed(Memory memory, long start, long from, long to, int field) {
            if (from < 0 || to < from || to > memory.length()) {
                throw NoValue.OUTSIDE;
            }
            int fieldEnd = field + codec.bits();
            int hole = (int) Math.max(from, Math.min(to, field >>> 3));
            int holeEnd = (int) Math.max(from, Math.min(to, (fieldEnd + 7) >>> 3));
            long state = memory.feed(checksum, start, (int) from, hole);
            for (int at = hole; at < holeEnd; at++) {
                int own = (0xFF >> Math.max(0, field - 8 * at)) & (0xFF << Math.max(0, 8 * at + 8 - fieldEnd));
                own = codec.isLsbFirst() ? Integer.reverse(own) >>> 24 : own;
                state = memory.feedWord(checksum, state, memory.byteAt(at) & ~own, 1);
            }
            return memory.feed(checksum, state, holeEnd, (int) to);
        }

        @Override
        public Object expected(Cursor cursor) {
            return Bits.toBig(codec.toLong(compute(cursor)), codec.isUnsigned64());
        }

        @Override
        protected String reason() {
            return "the checksum of the bytes is";
        }

        @Override
        protected String show(@Nullable Object raw) {
            return raw instanceof Number number
                    ? String.format(
                            Locale.ROOT,
                            "0x%0" + (codec.bits() + 3) / 4 + "X",
                            number.longValue() & Bits.mask(codec.bits()))
                    : super.show(raw);
        }
    }
}
