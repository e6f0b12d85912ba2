package dev.kiruna.srdb.internal.xtce.layout;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Clock;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import dev.kiruna.srdb.internal.xtce.document.GrammarCheck;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.document.TimeCount;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.MathOperations;
import dev.kiruna.srdb.internal.xtce.expression.OperandReader;
import dev.kiruna.srdb.internal.xtce.expression.PacketScope;
import dev.kiruna.srdb.internal.xtce.type.CalibratorReader;
import dev.kiruna.srdb.internal.xtce.type.DataEncodingReader;
import dev.kiruna.srdb.internal.xtce.type.MeaningReader;
import dev.kiruna.srdb.internal.xtce.type.Preset;
import dev.kiruna.srdb.internal.xtce.type.TextLimits;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes the items for the parameters and arguments of one packet: fields, arrays, groups and times. */
public final class FieldMaker {
    /**
     * Where a value goes.
     *
     * @param bitOffset or {@link BitSizes#VARIES}
     * @param certain whether every such packet has it once
     * @param dimensions of the arrays of this name around it
     */
    record Place(long bitOffset, boolean certain, int dimensions, int depth) {
        Place element(int rank) {
            return new Place(BitSizes.VARIES, false, dimensions + rank, depth + 1);
        }

        boolean isFixed() {
            return certain && bitOffset >= 0;
        }
    }

    private record Counts(List<Expr> counts, Clock clock) {}

    private final XtceDocument document;
    private final PacketScope scope;
    private final OperandReader operands;
    private final FillReader fills;
    private final MeaningReader meanings;
    private final DataEncodingReader encodings;
    private final List<Refusal> refusals;
    private final TextLimits texts;
    private String time = "";

    FieldMaker(OperandReader operands, FillReader fills, List<Refusal> refusals) {
        this.document = operands.document;
        this.scope = operands.scope;
        this.operands = operands;
        this.fills = fills;
        this.refusals = refusals;
        this.texts = new TextLimits(fills.isCommand());
        this.encodings = new DataEncodingReader(document, operands);
        this.meanings = new MeaningReader(document, operands);
    }

    /** The first absolute time that every such packet has, or the last one that refines it; else empty. */
    public String time() {
        return time;
    }

    /** The rules for the strings among the items of a command. */
    List<Check> rules(List<Item> items) {
        return texts.rules(items);
    }

    /**
     * The items for one entry. There are two for a time that counts from another: its count, and the time.
     *
     * @param dimensions the entry's own DimensionList
     */
    List<Item.Named> of(NameIndex.Target target, Xml user, @Nullable Xml dimensions, Place place) {
        return of(target, user, dimensions, place, null);
    }

    private List<Item.Named> of(
            NameIndex.Target target, Xml user, @Nullable Xml dimensions, Place place, @Nullable Preset outer) {
        Xml type = document.typeOf(user);
        document.vocabulary.recall(user);
        String name = scope.claim(NameIndex.shown(user));
        Info info = document.sent.info(user, name);
        Preset preset = fills.preset(target, user, type, name, place, outer);
        Xml reference = type.child("ReferenceTime");
        if (reference != null && reference.child("OffsetFrom") != null && place.dimensions() == 0) {
            Counts counts = counts(document.scalar(type), 0);
            if (counts != null) {
                Info countInfo = Info.of(scope.invent(name + "_count"), user.origin());
                Item.Named count = scalar(target, user, countInfo, document.scalar(type), place, preset);
                List<Expr> all = new ArrayList<>(counts.counts());
                all.add(new Expr.Name(countInfo.name()));
                String last = all.get(all.size() - 2) instanceof Expr.Name previous ? previous.name() : name;
                if (place.certain() && scope.isTopLevel() && (time.equals(last) || last.equals(time + "_count"))) {
                    time = name;
                }
                return List.of(count, new Item.DerivedTime(info, all, counts.clock(), meanings.validWhen(user)));
            }
        }
        return List.of(item(target, user, info, type, dimensions, place, preset));
    }

    private Item.Named item(
            NameIndex.Target target,
            Xml user,
            Info info,
            Xml type,
            @Nullable Xml dimensions,
            Place place,
            @Nullable Preset preset) {
        document.spend(user);
        document.vocabulary.recall(type);
        if (place.depth() > XtceDocument.MAX_NESTING) {
            throw type.malformed(
                    type.name() + " holds itself, or nests deeper than the limit of " + XtceDocument.MAX_NESTING);
        }
        String kind = GrammarCheck.kind(type);
        if (kind.equals("Array")) {
            List<Extent> counts = dimensions(type, dimensions != null ? dimensions : type.child("DimensionList"), user);
            Xml elementType = document.typeOf(type);
            Place inner = place.element(counts.size());
            Preset each = preset;
            for (Extent count : counts) {
                each = each == null ? null : each.elements(Extent.fixed(count));
            }
            if (each == null) {
                each = fills.preset(target, elementType, elementType, info.name(), inner, null);
            }
            Item.Named array = item(target, user, info, elementType, null, inner, each);
            for (int i = counts.size() - 1; i >= 0; i--) {
                array = new Item.Array(array, counts.get(i), 0);
            }
            return array;
        }
        if (dimensions != null) {
            throw dimensions.malformed(user.name() + " has dimensions, but its type is no array");
        }
        return kind.equals("Aggregate")
                ? aggregate(target, info, type, place, preset)
                : scalar(target, user, info, document.scalar(type), place, preset);
    }

    private List<Extent> dimensions(Xml type, @Nullable Xml list, Xml user) {
        if (list == null || list.children().isEmpty() || list.children().size() > XtceDocument.MAX_NESTING) {
            throw type.malformed("the array " + user.name() + " needs a DimensionList of 1 to 32 dimensions");
        }
        if (type.integer("numberOfDimensions", list.children().size())
                != list.children().size()) {
            throw list.malformed(type.name() + " has " + type.get("numberOfDimensions")
                    + " dimensions, but this list has " + list.children().size());
        }
        List<Extent> counts = new ArrayList<>();
        for (Xml dimension : list.children()) {
            if (dimension.is("Size")) {
                document.respell(dimension, "Size in DimensionList", "the number of elements");
                counts.add(new Extent.Given(operands.size(dimension)));
                continue;
            }
            Expr first = operands.size(dimension.requiredChild("StartingIndex"));
            Expr last = operands.integer(dimension.requiredChild("EndingIndex"));
            Long start = XmlLiterals.constant(first);
            if (start == null || start != 0) {
                document.warn(
                        dimension, "this part of " + user.name() + " starts at " + first + ", but is indexed from 0");
            }
            Expr count = start == null
                    ? XmlLiterals.plus(new Expr.Binary(Operator.MINUS, last, first), 1)
                    : XmlLiterals.plus(last, 1 - start);
            if (count instanceof Expr.Int fixed && fixed.value().signum() < 0) {
                throw dimension.malformed("the EndingIndex is below the StartingIndex");
            }
            counts.add(new Extent.Given(count));
        }
        return counts;
    }

    private Item.Named aggregate(NameIndex.Target target, Info info, Xml type, Place place, @Nullable Preset preset) {
        List<Xml> declared = type.requiredChild("MemberList").children("Member");
        Preset values = preset == null
                ? null
                : preset.objects(declared.stream().map(Xml::name).collect(Collectors.toSet()));
        List<Item> members = new ArrayList<>();
        long at = place.bitOffset();
        scope.enter(info.name());
        try {
            for (Xml member : declared) {
                if (member.ancillary(ExportMarks.SPARE) != null) {
                    document.spend(member);
                    int bits = Math.max(
                            1,
                            encodings
                                    .of(document.scalar(document.typeOf(member)))
                                    .fixedBits());
                    members.add(new Item.Spare(bits, true, null));
                    at = BitSizes.after(at, bits);
                    continue;
                }
                Place inner = new Place(at, place.certain(), 0, place.depth() + 1);
                Preset own = values == null ? null : values.member(member);
                for (Item.Named item : of(target.member(member.name()), member, null, inner, own)) {
                    members.add(item);
                    at = BitSizes.after(at, BitSizes.of(item));
                }
            }
        } finally {
            scope.leave(place.dimensions() > 0);
        }
        return new Item.Group(info, Item.Block.of(members));
    }

    private Item.Named scalar(
            NameIndex.Target target, Xml user, Info info, ScalarType scalar, Place place, @Nullable Preset preset) {
        Encoding encoding = encodings.of(scalar);
        // A number's text has no bits that a header or a comparison could take for the number.
        long bitOffset = encoding instanceof Encoding.Spelled ? BitSizes.VARIES : place.bitOffset();
        Xml reference = scalar.type.child("ReferenceTime");
        Xml epoch = reference == null ? null : reference.child("Epoch");
        if (scalar.is("AbsoluteTime") && epoch != null) {
            encoding =
                    new Encoding.Time("", List.of(encoding), times(scalar).after(scalar.type, TimeCount.epoch(epoch)));
            if (time.isEmpty() && place.certain() && scope.isTopLevel()) {
                time = info.name();
            }
        } else if (scalar.is("AbsoluteTime") && reference == null) {
            document.warn(scalar.type, scalar.type.name() + " has no epoch, so its values are given as seconds");
        }
        PacketScope.Slot slot = new PacketScope.Slot(
                new Expr.Name(info.name()), scalar, encoding.logical(), false, bitOffset, place.dimensions());
        PacketScope.Slot earlier = target.element().is("Argument") ? scope.placed(target) : null;
        // Within its own meaning, an array's name stands for the element.
        scope.put(target, slot.at(slot.expr(), false, 0));

        try {
            Meaning meaning =
                    texts.apply(info, slot, encoding, meanings.of(user, slot.expr(), scalar, slot.encoding()));
            Fill fill = fills.of(target, preset, slot, earlier, meaning.curve(), place);
            return new Item.Field(info, encoding, meaning, fill, null);
        } catch (Refusal e) {
            // The layout goes on, so that all its faults are found and a second pass sees all its fields.
            refusals.add(e);
            return Item.Field.of(info, encoding, Meaning.PLAIN);
        } finally {
            scope.put(target, slot);
        }
    }

    private TimeCount times(ScalarType scalar) {
        return TimeCount.of(scalar, new CalibratorReader(document, operands).of(scalar, Encoding.unsigned(64)));
    }

    /** The counts of the times that this one is an offset from, and the clock with its own; null if they are not here. */
    private @Nullable Counts counts(ScalarType scalar, int depth) {
        Xml reference = scalar.type.child("ReferenceTime");
        if (reference == null || !scalar.is("AbsoluteTime") || depth > 8) {
            return null;
        }
        Xml epoch = reference.child("Epoch");
        if (epoch != null) {
            return new Counts(List.of(), times(scalar).after(scalar.type, TimeCount.epoch(epoch)));
        }
        Xml from = reference.requiredChild("OffsetFrom");
        PacketScope.Slot base = operands.slot(from, OperandReader.Use.LAYOUT);
        Expr count = base != null ? base.expr() : operands.computed(from, OperandReader.Use.LAYOUT);
        ScalarType type = base != null ? base.scalar() : count != null ? operands.outsideType(from) : null;
        Counts earlier = type == null ? null : counts(type, depth + 1);
        if (count == null || type == null || earlier == null || !isCount(type) || !isCount(scalar)) {
            document.warn(
                    from,
                    "this needs unsigned counts back to an epoch, earlier in the packet; the offset is given as seconds");
            return null;
        }
        List<Expr> counts = new ArrayList<>(earlier.counts());
        counts.add(count);
        return new Counts(counts, times(scalar).after(scalar.type, earlier.clock()));
    }

    private boolean isCount(ScalarType scalar) {
        return encodings.of(scalar) instanceof Encoding.Int count
                && count.format() == Encoding.IntFormat.UNSIGNED
                && (count.order().equals(Order.BIG)
                        || scalar.type.requiredChild("ReferenceTime").child("Epoch") == null);
    }

    /** A FixedValueEntry, as a constant field. */
    Item.Named fixed(Xml entry, Place place) {
        String hex = XmlLiterals.hex(entry, entry.required("binaryValue"));
        int bits = entry.integer("sizeInBits", hex.length() * 4);
        if (bits < 1 || bits > 1 << 20) {
            throw entry.malformed("sizeInBits is " + bits + "; expected 1 to 2^20");
        }
        String name = entry.name().isEmpty() ? scope.invent("fixed") : scope.claim(entry.name());
        Info info = new Info(name, List.of(), NameIndex.description(entry), "", entry.origin());
        Encoding encoding = Encoding.unsigned(bits);
        Object value;
        if (bits <= 64) {
            value = new BigDecimal(XmlLiterals.lowBits(hex, bits));
        } else if (bits % 8 == 0) {
            encoding = Encoding.bytes(Extent.of(bits));
            value = ("0".repeat(bits / 4) + hex).substring(hex.length());
        } else {
            throw entry.unsupported("a fixed value of more than 64 bits that are no whole bytes");
        }
        Fill fill = fills.constant(value, new Expr.Name(info.name()), place.isFixed());
        return Item.Field.of(info, encoding, fill);
    }

    /** The output of a MathAlgorithm, or null where this packet lacks one of its inputs. */
    Item.@Nullable Named derived(Xml algorithm) {
        Xml operation = algorithm.requiredChild("MathOperation");
        try {
            document.vocabulary.require(algorithm);
            Xml output = document.names.resolve(operation, "outputParameterRef", NameIndex.Space.PARAMETER);
            ScalarType scalar = document.scalar(document.typeOf(output));
            MathOperations.Term result = MathOperations.of(operation, operands, OperandReader.Use.MEANING, null);
            Counts counts = counts(scalar, 0);
            if (counts != null) {
                List<Expr> all = new ArrayList<>(counts.counts());
                all.add(result.expr());
                Info info = document.names.info(output, scope.claim(NameIndex.shown(output)));
                return new Item.DerivedTime(info, all, counts.clock(), meanings.validWhen(output));
            }
            if (!scalar.kind.matches("Integer|Float|Enumerated|Boolean")) {
                throw operation.unsupported("an output of " + scalar.type.tag());
            }
            boolean unsigned = result.whole()
                    && (scalar.data != null
                            ? encodings.of(scalar).equals(Encoding.unsigned(64))
                            : scalar.type.integer("sizeInBits", 32) == 64 && !scalar.type.flag("signed", true));
            Encoding encoding =
                    unsigned ? Encoding.unsigned(64) : result.whole() ? Encoding.signed(64) : Encoding.ieee(64);
            Expr value = result.expr();
            if (scalar.is("Boolean") && scalar.labels.isEmpty()) {
                encoding = new Encoding.Bool(1);
                value = new Expr.Binary(Operator.NOT_EQUAL, value, Expr.of(0));
            }

            String name = scope.claim(NameIndex.shown(output));
            scope.put(
                    new NameIndex.Target(output, ""),
                    new PacketScope.Slot(new Expr.Name(name), scalar, encoding, false, BitSizes.VARIES, 0));
            Meaning meaning = meanings.of(output, new Expr.Name(name), scalar, encoding);
            return new Item.Derived(document.sent.info(output, name), value, unsigned, meaning);
        } catch (Refusal e) {
            operands.note(e, algorithm.name() + " is not computed there");
            return null;
        }
    }
}
