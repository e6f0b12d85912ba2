package dev.kiruna.core.internal.write;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.calibrate.ValueEncoder;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.HeaderFields.Role;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.time.Timestamp;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of one try at a simulated packet. Those of an earlier try are kept, by their paths, unless drawn anew. */
final class DrawnValues implements ValueSource {
    private static final Object UNSTATED = new Object();
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** When and as which packet of each APID it is made, and where it finds a command to hold. */
    record Moment(long seed, Instant time, int[] counters, Supplier<byte @Nullable []> command) {}

    final Map<String, Object> drawn = new HashMap<>();

    private final SimulationProfile profile;
    private final Moment moment;
    private final Random random;
    private final boolean smooth;
    private final Map<String, Object> earlier;
    private final double change;

    /** Each earlier value is drawn anew with the chance {@code change}. */
    DrawnValues(
            SimulationProfile profile,
            Moment moment,
            Random random,
            boolean smooth,
            Map<String, Object> earlier,
            double change) {
        this.profile = profile;
        this.moment = moment;
        this.random = random;
        this.smooth = smooth;
        this.earlier = earlier;
        this.change = change;
    }

    private Object keep(String path, Supplier<Object> draw) {
        Object value = earlier.get(path);
        value = value == null || random.nextDouble() < change ? draw.get() : value;
        drawn.put(path, value);
        return value;
    }

    @Override
    public boolean claims() {
        return false;
    }

    @Override
    public @Nullable Given value(Leaf leaf, Cursor cursor) {
        if (leaf == profile.counter && profile.defaults.match(leaf) == null) {
            return new Given(moment.counters()[(int) cursor.memory.bits(Role.APID.bitOffset, Role.APID.bits)], true);
        }
        if (!leaf.isStored()
                || leaf.expectation() != null
                || leaf == profile.plan.header.openLength
                || leaf instanceof OctetsLeaf) {
            return null;
        }
        if (leaf instanceof TimeLeaf time) {
            return time(time, cursor);
        }
        NumberLeaf number = (NumberLeaf) leaf;
        String path = cursor.path(leaf.slot);
        Object value = keep(
                path,
                () -> keepsDefault(number, cursor)
                        ? UNSTATED
                        : shortened(number, smooth ? wave(number, path) : random(number)));
        return value == UNSTATED ? null : new Given(value, true);
    }

    private boolean keepsDefault(NumberLeaf leaf, Cursor cursor) {
        if (profile.defaults.match(leaf) != null) {
            return smooth;
        }
        boolean header = (profile.inherited.contains(leaf.slot.name()) && leaf.slot.parent() == profile.plan.root)
                || (leaf.slot.fixed() != null
                        && leaf.bitOffset() < Role.SEQUENCE_COUNT.bitOffset
                        && profile.counter != null);
        return profile.defaults.of(leaf, cursor) != null
                && (header || (smooth ? profile.plan.kind() == PacketType.Kind.COMMAND : random.nextInt(3) == 0));
    }

    /** A number that is stored as text loses digits until it fits. */
    private static BigDecimal shortened(NumberLeaf leaf, BigDecimal drawn) {
        BigDecimal value = drawn;
        while (value.signum() != 0 && !ValueEncoder.holds(leaf, value)) {
            value = value.scale() > 0
                    ? value.setScale(Math.min(value.scale() - 1, 9), RoundingMode.DOWN)
                    : value.movePointLeft(1).setScale(0, RoundingMode.DOWN);
        }
        return value;
    }

    private BigDecimal random(NumberLeaf leaf) {
        RawDomain domain = profile.domain(leaf);
        int reach = 2 << random.nextInt(earlier.isEmpty() ? 6 : 4);
        return profile.isCount(leaf) ? domain.small(random.nextInt(reach)) : domain.random(random);
    }

    /** A slow wave with a period and phase of its own; labels and counts stay as they are for long. */
    private BigDecimal wave(NumberLeaf leaf, String path) {
        SplittableRandom own = new SplittableRandom(moment.seed() * 31 + (profile.plan.name() + path).hashCode());
        RawDomain domain = profile.domain(leaf);
        if (profile.isCount(leaf)) {
            return domain.small(2 + own.nextInt(3));
        }
        double period = 200 + 400 * own.nextDouble();
        double turns = own.nextDouble() + (double) profile.made / period;
        double swing = 0.5 + (0.1 + 0.3 * own.nextDouble()) * StrictMath.sin(2 * Math.PI * turns);
        return domain.between(leaf.type() == ValueType.LABEL ? turns / 4 % 1 : 0, swing);
    }

    private Given time(TimeLeaf leaf, Cursor cursor) {
        Timestamp now = Timestamp.of(smooth ? moment.time() : moment.time().plusNanos(random.nextInt(1_000_000_000)));
        try {
            ValueEncoder.encode(leaf, cursor, now, false);
            return new Given(now, false);
        } catch (IllegalArgumentException beyond) {
            // A clock that cannot show this year counts from its epoch.
            long[] counts = new long[leaf.countCount()];
            counts[0] = profile.made % 100;
            return new Given(Objects.requireNonNullElse(leaf.toTime(counts), now), false);
        }
    }

    @Override
    public @Nullable Given invent(OctetsLeaf leaf, long bits, Cursor cursor) {
        if (!leaf.meaning.allowed().isEmpty()) {
            List<String> texts = leaf.texts(leaf.meaning.allowed());
            return new Given(texts.get(random.nextInt(texts.size())), true);
        }
        byte[] command = bits < 0 && OctetsLeaf.commandIn(leaf) != null
                ? moment.command().get()
                : null;
        if (command != null) {
            return new Given(command, true);
        }
        Charset charset = leaf.encoding.charset();
        int prefix = leaf.encoding.prefixBits();
        int free = (Integer) keep(cursor.path(leaf.slot), () -> smooth ? 4 : random.nextInt(17));
        long room = bits < 0 ? 8L * free : Math.max(0, bits - prefix);
        room = prefix > 0 && prefix < 31 ? Math.min(room, 8 * Bits.mask(prefix)) / 8 * 8 : room;
        if (charset != null) {
            int width = "AA".getBytes(charset).length - "A".getBytes(charset).length;
            int count = (int) Math.min(12, room / 8 / width);
            return new Given(
                    random.ints(count, 0, LETTERS.length())
                            .mapToObj(i -> LETTERS.substring(i, i + 1))
                            .collect(Collectors.joining()),
                    true);
        }
        byte[] bytes = new byte[(int) ((room + 7) / 8)];
        if (!smooth) {
            random.nextBytes(bytes);
            Bits.put(bytes, (int) room, (int) (8L * bytes.length - room), 0);
        }
        return new Given(bytes, true);
    }

    @Override
    public int count(Node.Array array, Cursor cursor) {
        return -1;
    }

    @Override
    public int inventCount(Node.Array array, Cursor cursor) {
        return (Integer) keep(cursor.path(array.slot), () -> smooth ? 3 : random.nextInt(7));
    }

    @Override
    public Node.Block guess(Node.Branch branch, Cursor cursor) {
        return branch.blocks.get(smooth ? 0 : random.nextInt(branch.blocks.size()));
    }
}
