package dev.kiruna.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.Database;
import dev.kiruna.core.DoubleHandle;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.Handle;
import dev.kiruna.core.LongHandle;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.StringHandle;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.column.Batch;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.identify.Selector;
import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.write.Replay;
import dev.kiruna.core.time.Timestamp;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Uses any database in every way on a few byte strings, and requires that the ways agree. */
public final class Agreement {
    private static final int LONGEST = 40;

    private final PacketType type;
    private final PacketView view;
    private final List<Packet> packets = new ArrayList<>();
    private final ColumnBatch batch;
    private String subject = "";

    private Agreement(PacketType type, PacketView view) {
        this(type, view, type.newBatch(32, type.parameters()));
    }

    private Agreement(PacketType type, PacketView view, ColumnBatch batch) {
        this.type = type;
        this.view = view;
        this.batch = batch;
    }

    /** Checks up to four of the database's definitions, on bytes that follow from the seed. */
    public static void check(Database database, long seed) {
        Random random = new Random(seed);
        List<PacketType> types = database.packetTypes();
        int first = types.isEmpty() ? 0 : random.nextInt(types.size());
        for (int i = 0; i < Math.min(4, types.size()); i++) {
            PacketType type = types.get((first + i) % types.size());
            if (type.byteLength().orElse(0) <= 4096) {
                new Agreement(type, type.newView()).check(database, random);
            }
        }
    }

    /** Checks that handles and columns give the values and statuses of the packet that a view has decoded. */
    public static void check(PacketView view) {
        Agreement agreement = new Agreement(view.type(), view);
        agreement.reads(view.toPacket());
        agreement.columnsHoldThePackets();
    }

    /**
     * Passes a stream of good and bad packets through one view and one batch, which has some of the columns and is read and
     * cleared now and then. The shortcuts of both must give what a walk item by item gives. Returns the packets decoded.
     */
    public static List<Packet> check(Database database, List<byte[]> stream, Random random) {
        PacketType type = database.packetTypes().get(0);
        List<Parameter> chosen = new ArrayList<>(type.parameters());
        Collections.shuffle(chosen, random);
        int columns = random.nextInt(3) > 0 ? chosen.size() : random.nextInt(chosen.size() + 1);
        ColumnBatch batch = type.newBatch(random.nextBoolean() ? 5 : stream.size(), chosen.subList(0, columns));
        Agreement agreement = new Agreement(type, database.newView(), batch);
        List<Packet> decoded = new ArrayList<>();
        for (byte[] bytes : stream) {
            agreement.takes(bytes, random).ifPresent(decoded::add);
            if (batch.isFull() || random.nextInt(stream.size()) == 0) {
                agreement.columnsHoldThePackets();
            }
            if (batch.isFull()) {
                batch.clear();
                agreement.packets.clear();
            }
        }
        agreement.columnsHoldThePackets();
        return decoded;
    }

    private Optional<Packet> takes(byte[] bytes, Random random) {
        subject = type.name() + " on " + HexFormat.of().formatHex(bytes);
        byte[] around = new byte[bytes.length + 20];
        Arrays.fill(around, (byte) 0xFF);
        System.arraycopy(bytes, 0, around, 9, bytes.length);
        PacketView.Result result = random.nextInt(4) > 0
                ? view.wrap(around, 9, bytes.length)
                : view.wrap(ByteBuffer.wrap(around).asReadOnlyBuffer(), 9, bytes.length);
        int leftover = leftoverByAWalk(bytes);
        same("what is left over", result == PacketView.Result.DECODED ? view.leftoverBytes() : -1, leftover);
        if (leftover < 0) {
            return Optional.empty();
        }
        // The batch comes first, as it must not rely on another reader to have the packet laid out.
        batch.add(view);
        Packet packet = view.toPacket();
        packets.add(packet);
        if (random.nextInt(8) == 0) {
            explains(type.explain(bytes), packet);
            view.wrap(bytes, 0, bytes.length);
            type.parameters().forEach(parameter -> handlesRead(parameter, packet));
        }
        Arrays.fill(around, (byte) 0);
        return Optional.of(packet);
    }

    /** The bytes after a sound packet's last item, or -1, without strips or templates. */
    private int leftoverByAWalk(byte[] bytes) {
        Plan plan = PlannedType.of(type).plan;
        Cursor cursor = Cursor.over(bytes);
        int bits = new Walker(cursor).walk(plan, (node, bitOffset, size) -> {});
        int own = plan.statedLength > 0 ? plan.statedLength : (bits + 7) / 8;
        boolean sound = bits >= 0
                && (!plan.statesLength() || own == bytes.length)
                && plan.identity.keysHold(cursor.memory)
                && plan.identity.testsHold(cursor)
                && new Selector(cursor).passes(plan.checks);
        return sound ? bytes.length - own : -1;
    }

    private void reads(Packet packet) {
        subject = type.name() + " on " + HexFormat.of().formatHex(packet.bytes());
        type.parameters().forEach(parameter -> handlesRead(parameter, packet));
        batch.add(view);
        packets.add(packet);
    }

    private void check(Database database, Random random) {
        Validator validator = Validator.stateless(database);
        PacketView any = database.newView();
        for (byte[] bytes : samples(random)) {
            subject = type.name() + " on " + HexFormat.of().formatHex(bytes);
            PacketView.Result identified = any.wrap(bytes, 0, bytes.length);
            same("the result of explain", database.explain(bytes).result(), identified);
            if (identified == PacketView.Result.DECODED) {
                same("the type that explain finds", database.explain(bytes).type(), Optional.of(any.type()));
            }
            Verdict verdict = validator.validate(bytes);
            same("the verdict", verdict.isValid(), verdict.findings().isEmpty());
            Explanation explanation = type.explain(bytes);
            PacketView.Result result = view.wrap(bytes, 0, bytes.length);
            same("the result of explain", explanation.result(), result);
            if (result == PacketView.Result.DECODED) {
                Packet packet = view.toPacket();
                explains(explanation, packet);
                reads(packet);
                if (type.kind() == PacketType.Kind.STRUCTURE
                        || identified == PacketView.Result.DECODED && any.type().equals(type)) {
                    replays(packet);
                }
                buildsFrom(packet, validator, true);
                buildsFrom(packet, validator, false);
                ignoresItsSurroundings(packet);
            }
        }
        addsInBulk(random);
        columnsHoldThePackets();
    }

    /** Small numbers make counts and choices work, and any bits try the encodings. */
    private List<byte[]> samples(Random random) {
        List<byte[]> samples = new ArrayList<>();
        for (int bound : new int[] {1, 3, 4, 256}) {
            byte[] bytes = new byte[type.byteLength().orElse(LONGEST)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) random.nextInt(bound == 4 && i > 1 ? 256 : bound);
            }
            int length = IntStream.range(Math.max(0, bytes.length - LONGEST), bytes.length)
                    .filter(tried -> view.wrap(bytes, 0, tried) == PacketView.Result.DECODED)
                    .findFirst()
                    .orElse(bytes.length);
            samples.add(Arrays.copyOf(bytes, length));
            if (bound == 3) {
                samples.add(Arrays.copyOf(bytes, random.nextInt(bytes.length + 2)));
            }
        }
        try {
            samples.add(type.newBuilder().build());
        } catch (IllegalArgumentException refused) {
            assertThat(refused.getMessage()).contains(type.name());
        }
        return samples;
    }

    private void explains(Explanation explanation, Packet packet) {
        // A name may hold dots and brackets, and then a path can mean two things.
        boolean plain = hasPlainNames(type.parameters());
        for (Explanation.Field field : explanation.fields()) {
            if (field.parameter().isPresent()
                    && !isInACommand(field.path(), packet)
                    && field.path().matches(plain ? "\\w+(\\[\\d+]|\\.\\w+)*" : "\\w+")) {
                same("explained " + field.path(), field.value(), packet.get(field.path()));
                same(
                        "flag of " + field.path(),
                        field.status(),
                        packet.flags().getOrDefault(field.path(), ValueStatus.OK));
                same("raw " + field.path(), field.raw(), follow(packet.raw(), field.path()));
            }
        }
    }

    /** An explanation goes on into a command within the packet, of which the packet has only the bytes. */
    private static boolean isInACommand(String path, Packet packet) {
        for (int dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
            if (hasPlainNames(packet.type().parameters())
                    && follow(packet.raw(), path.substring(0, dot)) instanceof byte[]) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasPlainNames(List<Parameter> parameters) {
        return parameters.stream()
                .allMatch(parameter -> parameter.name().matches("[^.\\[\\]]+") && hasPlainNames(parameter.children()));
    }

    private static Object follow(Object values, String path) {
        Object value = values;
        for (String step : path.split("\\.|(?=\\[)", -1)) {
            value = step.startsWith("[")
                    ? ((List<?>) value).get(Integer.parseInt(step.substring(1, step.length() - 1)))
                    : member(value, step);
        }
        return value;
    }

    private void handlesRead(Parameter parameter, Packet packet) {
        String name = parameter.name();
        Object value = packet.values().get(name);
        handlesRead(parameter, name, Collections.singletonList(value));
        if (parameter.type() == ValueType.REAL) {
            same("handle " + name, view.getDouble(type.doubleHandle(name)), value == null ? Double.NaN : value);
        } else if (parameter.type() == ValueType.INTEGER) {
            ValueStatus status = view.status(type.longHandle(name));
            same("handle " + name, status.hasValue() ? view.getLong(type.longHandle(name)) : null, value);
        } else if (parameter.type() == ValueType.LABEL || parameter.type() == ValueType.TEXT) {
            same("handle " + name, view.getString(type.stringHandle(name)), value instanceof String ? value : null);
        }
    }

    /** Handles count the values of a parameter through all the arrays around it. */
    private void handlesRead(Parameter parameter, String path, List<?> values) {
        ValueType kind = parameter.type();
        if (kind == ValueType.ARRAY) {
            Stream<?> elements = values.stream().filter(Objects::nonNull).flatMap(array -> ((List<?>) array).stream());
            handlesRead(parameter.children().get(0), path, elements.toList());
        } else if (kind == ValueType.GROUP) {
            for (Parameter member : parameter.children()) {
                Stream<?> members = values.stream().map(group -> member(group, member.name()));
                if ((path + member.name()).matches("[\\w.]+") && type.parameter(path + "." + member.name()) == member) {
                    handlesRead(member, path + "." + member.name(), members.toList());
                }
            }
        } else if (kind == ValueType.REAL) {
            DoubleHandle handle = type.doubleHandle(path);
            handleReads(
                    path, handle, values, i -> view.getDouble(handle, i), value -> value == null ? Double.NaN : value);
        } else if (kind == ValueType.INTEGER) {
            LongHandle handle = type.longHandle(path);
            IntFunction<?> read = i -> view.status(handle, i).hasValue() ? view.getLong(handle, i) : null;
            handleReads(path, handle, values, read, value -> value);
        } else if (kind == ValueType.LABEL || kind == ValueType.TEXT) {
            StringHandle handle = type.stringHandle(path);
            handleReads(
                    path,
                    handle,
                    values,
                    i -> view.getString(handle, i),
                    value -> value instanceof String ? value : null);
        }
    }

    private void handleReads(
            String path, Handle handle, List<?> values, IntFunction<?> read, UnaryOperator<Object> expected) {
        same("the count of handle " + path, view.count(handle), values.size());
        for (int i = 0; i < values.size(); i++) {
            same("value " + i + " of handle " + path, read.apply(i), expected.apply(values.get(i)));
        }
    }

    private void replays(Packet packet) {
        byte[] again;
        try {
            again = Replay.encode(type, packet.values(), packet.raw(), Replay.residue(view));
        } catch (IllegalArgumentException refused) {
            throw new AssertionError(subject + " is not replayed: " + refused.getMessage());
        }
        same("the replay", again, packet.bytes());
    }

    /** The builder may refuse, but what it builds holds the values given, and is valid. */
    private void buildsFrom(Packet packet, Validator validator, boolean raw) {
        Map<String, Object> given = new LinkedHashMap<>(raw ? packet.raw() : packet.values());
        given.values().removeIf(value -> text(value).contains("null"));
        given.keySet().removeIf(name -> name.startsWith("derived"));
        // The raw value of a malformed string is its hex, which a builder takes for text. The replay checks its bytes.
        given.keySet()
                .removeIf(name -> text(packet.values().get(name)).contains("null") && holdsText(type.parameter(name)));
        byte[] built;
        try {
            PacketBuilder builder = type.newBuilder();
            given.forEach(raw ? builder::setRaw : builder::set);
            built = builder.build();
        } catch (IllegalArgumentException refused) {
            return;
        }
        same("the result of what was built", view.wrap(built, 0, built.length), PacketView.Result.DECODED);
        Map<String, Object> read = raw ? view.toPacket().raw() : view.toPacket().values();
        // A value's validity may rest on bits that were not given.
        view.toPacket().flags().forEach((path, status) -> {
            if (!raw && status == ValueStatus.INVALID) {
                given.remove(path.split("[.\\[]", 2)[0]);
            }
        });
        given.forEach((name, value) -> same("built " + name, unpadded(read.get(name)), unpadded(value)));
        Verdict verdict = validator.validate(built);
        if (verdict.type().equals(Optional.of(type))) {
            same("the findings in what was built", verdict.findings(), List.of());
        }
    }

    private static boolean holdsText(Parameter parameter) {
        return parameter.rawType() == ValueType.TEXT
                || parameter.children().stream().anyMatch(Agreement::holdsText);
    }

    /** Bytes that fill the rest are read with the zeros that pad the packet. */
    private static String unpadded(Object raw) {
        return text(raw).replaceAll("(00)+\\b", "");
    }

    private void ignoresItsSurroundings(Packet packet) {
        byte[] bytes = packet.bytes();
        byte[] around = new byte[bytes.length + 24];
        Arrays.fill(around, (byte) 0xFF);
        System.arraycopy(bytes, 0, around, 11, bytes.length);
        ByteBuffer buffer = ByteBuffer.wrap(around).asReadOnlyBuffer();
        same("the result in a buffer", view.wrap(buffer, 11, bytes.length), PacketView.Result.DECODED);
        same("the values in a buffer", view.toPacket().values(), packet.values());
    }

    /** Packets that are taken for alike, without being wrapped, are sound and give their own values. */
    private void addsInBulk(Random random) {
        if (packets.isEmpty() || ((Batch) batch).roomForAlike() == 0) {
            return;
        }
        byte[] first = packets.get(packets.size() - 1).bytes();
        int length = first.length;
        byte[] run = new byte[8 * length + 8];
        for (int i = 0; length > 2 && i < 8; i++) {
            System.arraycopy(first, 0, run, i * length, length);
            run[i * length + 2 + random.nextInt(length - 2)] ^= (byte) (1 << random.nextInt(8));
        }
        view.wrap(first, 0, length);
        int alike = ((View) view).countAlike(run, 0, length, 8);
        ((Batch) batch).addAlike(run, 0, length, alike);
        for (int i = 0; i < alike; i++) {
            subject = type.name() + " in bulk on " + HexFormat.of().formatHex(run, i * length, (i + 1) * length);
            same("the result", view.wrap(run, i * length, length), PacketView.Result.DECODED);
            packets.add(view.toPacket());
        }
    }

    private void columnsHoldThePackets() {
        for (int row = 0; row < packets.size(); row++) {
            Packet packet = packets.get(row);
            subject = type.name() + " on " + HexFormat.of().formatHex(packet.bytes());
            for (Column column : batch.columns()) {
                String name = column.parameter().name();
                holds(column, row, packet.values().get(name), packet.raw().get(name), name, packet);
            }
        }
    }

    private void holds(Column column, int index, Object value, Object raw, String path, Packet packet) {
        ValueType kind = column.parameter().type();
        if (kind == ValueType.GROUP || kind == ValueType.ARRAY) {
            same("the status of " + path, column.status(index), value == null ? ValueStatus.ABSENT : ValueStatus.OK);
        }
        if (kind == ValueType.GROUP) {
            for (Column member : column.children()) {
                String name = member.parameter().name();
                holds(member, index, member(value, name), member(raw, name), path + "." + name, packet);
            }
        } else if (kind == ValueType.ARRAY) {
            List<?> values = value == null ? List.of() : (List<?>) value;
            int start = column.offsets()[index];
            same("the elements of column " + path, column.offsets()[index + 1] - start, values.size());
            for (int i = 0; i < values.size(); i++) {
                Object rawElement = ((List<?>) raw).get(i);
                holds(column.children().get(0), start + i, values.get(i), rawElement, path + "[" + i + "]", packet);
            }
        } else {
            same("column " + path, column.value(index), value);
            same("raw column " + path, column.rawValue(index), raw);
            holdsPrimitives(column, index, value, raw, path);
            if (value != null || column.status(index) != ValueStatus.ABSENT) {
                same(
                        "the status of column " + path,
                        column.status(index),
                        packet.flags().getOrDefault(path, ValueStatus.OK));
            }
        }
    }

    /** The arrays that a program reads in bulk. */
    private void holdsPrimitives(Column column, int index, Object value, Object raw, String path) {
        Parameter parameter = column.parameter();
        if (column.status(index) != ValueStatus.OK) {
            same("allOk of column " + path, column.allOk(), false);
        }
        if (parameter.type() == ValueType.REAL) {
            same("doubles of " + path, column.doubles()[index], value == null ? Double.NaN : value);
        } else if (parameter.type() == ValueType.LABEL && value != null) {
            same("longs of " + path, column.longs()[index], parameter.labels().indexOf(value));
        } else if (asLong(value) != null) {
            same("longs of " + path, column.longs()[index], asLong(value));
        }
        if (parameter.rawType() == ValueType.REAL && raw != null) {
            same("raw doubles of " + path, column.rawDoubles()[index], raw);
        } else if (parameter.type() != ValueType.TIME && asLong(raw) != null) {
            same("raw longs of " + path, column.rawLongs()[index], asLong(raw));
        }
    }

    private static Long asLong(Object value) {
        if (value instanceof Boolean truth) {
            return truth ? 1L : 0L;
        } else if (value instanceof Timestamp time) {
            return time.taiNanos();
        }
        return value instanceof Number number ? Long.valueOf(number.longValue()) : null;
    }

    private static Object member(Object group, String name) {
        return group == null ? null : ((Map<?, ?>) group).get(name);
    }

    /** A value as text, with bytes as hex at any depth. */
    public static String text(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Agreement::text).toList().toString();
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + text(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : String.valueOf(value);
    }

    private void same(String what, Object found, Object expected) {
        if (!Objects.deepEquals(found, expected) && !text(found).equals(text(expected))) {
            throw new AssertionError(subject + ": " + what + " is " + text(found) + ", not " + text(expected));
        }
    }
}
