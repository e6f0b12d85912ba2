package dev.kiruna.core.internal.validate;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.layout.Visit;
import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.read.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts bytes into the commands that they are meant to be. Unlike a framer of telemetry it drops nothing: the pieces
 * tile the input, so that a damaged command reaches the validator, and so do its neighbours.
 */
public final class CommandSplitter {
    /** Keys of so many bits do not match by chance. */
    private static final int TELLING_BITS = 24;

    /** So many lengths in a row that stay in bounds are believed. */
    private static final int HOPS = 16;

    /** The bytes in which a command is identified when its length is in doubt. */
    private static final int WINDOW = 4096;

    private final byte[] bytes;
    private final View view;
    private final Memory memory = new Memory();
    private final List<Framing> framings;
    private final boolean someHaveNoFraming;
    private final int shortest;

    /** The result of the last search for a start, which holds for every place before it. */
    private int nextStart;

    private CommandSplitter(PlanSet plans, byte[] bytes) {
        this.bytes = bytes;
        view = new View(plans, PacketType.Kind.COMMAND);
        List<Plan> commands = plans.types().stream()
                .map(type -> type.plan)
                .filter(plan -> plan.kind() == PacketType.Kind.COMMAND)
                .toList();
        framings = commands.stream()
                .flatMap(plan -> Framings.of(plan).stream())
                .distinct()
                .toList();
        someHaveNoFraming = commands.stream().anyMatch(plan -> Framings.of(plan).isEmpty());
        shortest = someHaveNoFraming
                ? 1
                : framings.stream().mapToInt(Framing::minBytes).min().orElse(1);
    }

    /** The commands in their order. None is empty, and together they are the input. */
    public static List<byte[]> split(Database database, byte[] bytes) {
        List<byte[]> commands = new ArrayList<>();
        split(database, bytes, commands::add);
        return commands;
    }

    /** The same, one at a time. */
    public static void split(Database database, byte[] bytes, Consumer<byte[]> commands) {
        CommandSplitter splitter = new CommandSplitter(PlanSet.of(database), bytes);
        for (int at = 0; at < bytes.length; ) {
            int end = splitter.end(at);
            commands.accept(Arrays.copyOfRange(bytes, at, end));
            at = end;
        }
    }

    private int end(int at) {
        int sound = soundEnd(at);
        if (sound > 0) {
            // Without a checksum, a command that was cut short seems sound with the start of the next.
            return isBoundary(sound)
                    ? sound
                    : IntStream.range(at + 1, sound)
                            .filter(inside -> soundEnd(inside) > sound)
                            .findFirst()
                            .orElse(sound);
        }
        if (nextStart <= at) {
            nextStart = at + 1;
            while (nextStart < bytes.length && !isStart(nextStart, at)) {
                nextStart++;
            }
        }
        int next = nextStart;
        int stated = statedEnd(at);
        int defined = definedEnd(at);
        if (stated != next && defined > 0 && (defined == next || (defined < next && statedEnd(defined) == next))) {
            return defined;
        }
        if (stated > next) {
            // What starts inside is this command's data, unless it runs to the very end that the header states.
            return isBoundary(stated) && !leadsTo(next, stated) && stated == defined ? stated : cut(at, defined, next);
        }
        return stated > 0 && (leadsTo(stated, next) || (stated == defined && next - stated >= shortest))
                ? stated
                : cut(at, defined, next);
    }

    /** The end of a command whose header cannot be believed. More damaged ones may lie before the next clear start. */
    private int cut(int at, int defined, int next) {
        if (defined > 0 && defined < next && (identify(defined) != null || leadsTo(defined, next))) {
            return defined;
        }
        for (int place = at + shortest; place + shortest <= next; place++) {
            if (beginsAlike(place, at) || beginsAlike(place, next)) {
                return place;
            }
        }
        return next;
    }

    /** Commands to one unit begin with the same two bytes. Two equal bytes are more likely fill. */
    private boolean beginsAlike(int one, int other) {
        return Math.max(one, other) + 2 <= bytes.length
                && bytes[one] != bytes[one + 1]
                && Arrays.equals(bytes, one, one + 2, bytes, other, other + 2);
    }

    private boolean isBoundary(int at) {
        return at == bytes.length || (at < bytes.length && identify(at) != null);
    }

    private boolean isStart(int at, int previous) {
        Plan plan = identify(at);
        return soundEnd(at) > 0
                || (plan != null && at - previous >= shortest && keyBits(plan) >= TELLING_BITS && isMarked(at));
    }

    private static int keyBits(Plan plan) {
        return plan.identity.matches.stream()
                .map(match -> match.slot().fixed())
                .mapToInt(leaf -> leaf == null ? 0 : leaf.bitLength())
                .sum();
    }

    private boolean isMarked(int at) {
        return someHaveNoFraming
                || framings.stream()
                        .anyMatch(framing -> framing.markers().entrySet().stream()
                                .allMatch(marker -> {
                                    byte[] expected = HexFormat.of().parseHex(marker.getValue());
                                    int from = at + marker.getKey();
                                    return from + expected.length <= bytes.length
                                            && Arrays.equals(
                                                    bytes, from, from + expected.length, expected, 0, expected.length);
                                }));
    }

    /** Whether the stated lengths lead from one place exactly to another. */
    private boolean leadsTo(int from, int to) {
        int at = from;
        for (int hop = 0; hop < HOPS && at > 0 && at < to; hop++) {
            at = statedEnd(at);
        }
        return at > 0 && at <= to;
    }

    /** The end of the command here if it decodes with no byte to spare, or -1. */
    private int soundEnd(int at) {
        for (Framing framing : framings) {
            int end = statedEnd(framing, at);
            if (decodes(at, end)) {
                return end;
            }
        }
        int defined = someHaveNoFraming ? definedEnd(at) : -1;
        return decodes(at, defined) ? defined : -1;
    }

    private boolean decodes(int at, int end) {
        return end > at
                && end <= bytes.length
                && view.wrap(bytes, at, end - at) == PacketView.Result.DECODED
                && view.leftoverBytes() == 0;
    }

    /** The end that the header states, which may lie beyond the input, or -1. */
    private int statedEnd(int at) {
        for (Framing framing : framings) {
            int end = statedEnd(framing, at);
            // A header of zeros is fill or data.
            if (end > 0
                    && !memory.isZero(
                            0, framing.lengthBitOffset() + framing.lengthField().bits())) {
                return end;
            }
        }
        return someHaveNoFraming ? definedEnd(at) : -1;
    }

    private int statedEnd(Framing framing, int at) {
        memory.point(bytes, at, Math.min(bytes.length - at, WINDOW));
        long length = Framings.statedBytes(framing, memory);
        return length < Math.max(1, framing.minBytes()) || length > framing.maxBytes()
                ? -1
                : (int) Math.min(at + length, bytes.length + 1L);
    }

    /** The end by the fields of the command's definition, or -1. Where they take what there is, it is the stated end. */
    private int definedEnd(int at) {
        Plan plan = identify(at);
        if (plan == null) {
            return -1;
        }
        if (plan.byteLength().isPresent()) {
            return plan.byteLength().getAsInt() > 0 ? at + plan.byteLength().getAsInt() : -1;
        }
        int stated =
                Framings.of(plan).isEmpty() ? -1 : statedEnd(Framings.of(plan).get(0), at);
        int within = stated > 0 && stated <= bytes.length ? laidOutEnd(plan, at, stated) : -1;
        return within > 0 ? within : laidOutEnd(plan, at, Math.min(bytes.length, at + Framing.SPACE_PACKET.maxBytes()));
    }

    private int laidOutEnd(Plan plan, int at, int limit) {
        Cursor cursor = new Cursor();
        cursor.memory.point(bytes, at, limit - at);
        int bits = Visit.walk(plan, cursor, new Walker(cursor), new ArrayList<>());
        return bits > 0 ? at + (bits + 7) / 8 : -1;
    }

    private @Nullable Plan identify(int at) {
        view.wrap(bytes, at, Math.min(bytes.length - at, WINDOW));
        return view.plan();
    }
}
