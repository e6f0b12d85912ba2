package dev.kiruna.core;

import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** A random layout of numbers, spares, groups, counted arrays and choices, with a naive reading of any bytes by it. */
final class RandomLayout {
    final List<Item> items;
    final PacketType type;

    private final Random random;
    private int names;
    private int position;

    RandomLayout(long seed) {
        random = new Random(seed);
        items = items(random.nextInt(3));
        type = compile(items);
    }

    static PacketType compile(List<Item> items) {
        Definition definition = Definition.of(Info.of("P"), PacketType.Kind.STRUCTURE, items, Map.of());
        return Catalog.compile(Schema.of("test", List.of(definition), List.of()))
                .packetType("P");
    }

    static Item.Field field(String name, Encoding encoding) {
        return Item.Field.of(Info.of(name), encoding, Meaning.PLAIN);
    }

    private List<Item> items(int depth) {
        List<Item> list = new ArrayList<>();
        for (int left = 1 + random.nextInt(5); left > 0; left--) {
            String name = "f" + names++;
            switch (random.nextInt(depth == 0 ? 4 : 8)) {
                case 0 -> list.add(new Item.Spare(1 + random.nextInt(9), false, null));
                case 4 -> list.add(group(name, depth));
                case 5 -> list.add(new Item.Array(field(name, encoding()), Extent.of(random.nextInt(4)), 0));
                case 6 -> {
                    list.add(field(name + "n", Encoding.unsigned(2)));
                    list.add(new Item.Array(group(name, depth), new Extent.Given(Expr.parse(name + "n")), 0));
                }
                case 7 -> {
                    list.add(field(name + "k", Encoding.unsigned(1)));
                    list.add(new Item.When(
                            Expr.parse(name + "k"),
                            Item.Block.of(items(depth - 1)),
                            Item.Block.of(items(depth - 1)),
                            Origin.NONE));
                }
                default -> list.add(field(name, encoding()));
            }
        }
        return list;
    }

    private Item.Group group(String name, int depth) {
        return new Item.Group(Info.of(name), Item.Block.of(items(depth - 1)));
    }

    private Encoding encoding() {
        int kind = random.nextInt(10);
        if (kind == 0) {
            return new Encoding.Bool(1 + random.nextInt(9));
        }
        if (kind <= 2) {
            int bits = kind == 1 ? 16 << random.nextInt(3) : 32 + 16 * random.nextInt(2);
            return new Encoding.Real(bits, Encoding.RealFormat.values()[kind - 1], order(bits));
        }
        int bits = random.nextBoolean() ? 1 + random.nextInt(64) : 8 + 8 * random.nextInt(8);
        return new Encoding.Int(
                bits, Encoding.IntFormat.values()[random.nextInt(random.nextInt(4) == 0 ? 6 : 2)], order(bits));
    }

    private Order order(int bits) {
        if (bits % 8 != 0 || random.nextBoolean()) {
            return new Order(List.of(), false, random.nextInt(8) == 0);
        }
        List<Integer> ranks =
                new ArrayList<>(IntStream.rangeClosed(1, bits / 8).boxed().toList());
        Collections.shuffle(ranks, random);
        return new Order(ranks, false, random.nextInt(4) == 0);
    }

    /** Random bytes, just enough for what they say. */
    byte[] bytes() {
        byte[] bytes = new byte[4096];
        random.nextBytes(bytes);
        read(bytes);
        return Arrays.copyOf(bytes, (position + 7) / 8);
    }

    Map<String, Object> read(byte[] bytes) {
        position = 0;
        return read(items, bytes, new LinkedHashMap<>());
    }

    private Map<String, Object> read(List<Item> list, byte[] bytes, Map<String, Object> values) {
        for (Item item : list) {
            if (item instanceof Item.Spare spare) {
                position += spare.bits();
            } else if (item instanceof Item.When when) {
                read(
                        (values.get(when.condition().toString()).equals(1L) ? when.then() : when.otherwise()).items(),
                        bytes,
                        values);
            } else {
                values.put(((Item.Named) item).info().name(), read((Item.Named) item, bytes, values));
            }
        }
        return values;
    }

    private Object read(Item.Named item, byte[] bytes, Map<String, Object> before) {
        if (item instanceof Item.Group group) {
            return read(group.block().items(), bytes, new LinkedHashMap<>());
        }
        if (item instanceof Item.Array array) {
            String count = ((Extent.Given) array.count()).expr().toString();
            List<Object> elements = new ArrayList<>();
            for (long left = count.startsWith("f") ? (Long) before.get(count) : Long.parseLong(count);
                    left > 0;
                    left--) {
                elements.add(read(array.element(), bytes, before));
            }
            return elements;
        }
        Encoding encoding = ((Item.Field) item).encoding();
        position += Naive.width(encoding);
        return Naive.read(bytes, position - Naive.width(encoding), encoding);
    }
}
