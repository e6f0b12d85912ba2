package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the parameter and argument types of one definition. */
final class TypeSetWriter {
    private final ExportedDefinition subject;
    private final String side;

    TypeSetWriter(ExportedDefinition subject) {
        this.subject = subject;
        this.side = subject.command ? "Argument" : "Parameter";
    }

    /** The name of the type of the symbol's item, or of a part or variant of it whose extents are all given. */
    String of(ItemSymbols.Symbol symbol, Item.Named item) {
        if (item instanceof Item.Field field) {
            return field(symbol, field);
        }
        if (item instanceof Item.Group group) {
            return aggregate(symbol, group);
        }
        if (!(item instanceof Item.Array)) {
            throw new Inexpressible("a derived value within an aggregate or array");
        }
        XmlTag dimensions = new XmlTag("DimensionList");
        Item.Named element = item;
        while (element instanceof Item.Array array) {
            if (array.strideBits() != 0 && array.strideBits() != BitSizes.of(array.element())) {
                throw new Inexpressible("a stride within an aggregate or an array of several dimensions");
            }
            Expr last = new Expr.Binary(Operator.MINUS, given(array.count()), Expr.of(1));
            dimensions.add(new XmlTag("Dimension")
                    .add(new XmlTag("StartingIndex").add(XmlTag.text("FixedValue", 0)))
                    .add(LinearForm.into(new XmlTag("EndingIndex"), last, subject, symbol.scope)));
            element = array.element();
        }
        String elementType = of(symbol, element);
        return share(
                new XmlTag("Array" + side + "Type", "arrayTypeRef", elementType).add(dimensions),
                elementType + "-array");
    }

    static Expr given(Extent extent) {
        if (extent instanceof Extent.Given given) {
            return given.expr();
        }
        throw new Inexpressible("something that fills the rest of a packet from a place that varies");
    }

    String share(XmlTag type, String wish) {
        return (subject.command ? subject.out.argumentTypes : subject.out.parameterTypes).share(type, wish);
    }

    private XmlTag type(String kind, @Nullable String initial) {
        return new XmlTag(kind + side + "Type", "initialValue", initial);
    }

    private String aggregate(ItemSymbols.Symbol symbol, Item.Group group) {
        XmlTag members = new XmlTag("MemberList");
        for (Item item : ItemSymbols.flat(group.block()).toList()) {
            if (item instanceof Item.Spare spare) {
                String type = share(
                        type("Binary", "00".repeat((spare.bits() + 7) / 8))
                                .add(new XmlTag("BinaryDataEncoding")
                                        .add(new XmlTag("SizeInBits").add(XmlTag.text("FixedValue", spare.bits())))),
                        "spare" + spare.bits());
                members.add(new XmlTag(
                                "Member", "name", "spare-" + members.children().size(), "typeRef", type)
                        .add(ExportedSets.marks(ExportMarks.SPARE, "")));
            } else if (item instanceof Item.Derived || item instanceof Item.DerivedTime) {
                ItemSymbols.Symbol member = symbol.members().place((Item.Named) item);
                subject.lose("a derived value within an aggregate", Loss.Effect.LEFT_OUT, member);
            } else if (item instanceof Item.Named named) {
                ItemSymbols.Symbol member = symbol.members().place(named);

                members.add(ExportedSets.describe(
                        new XmlTag("Member", "typeRef", of(member, named)), member.memberName(), named.info()));
            } else {
                throw new Inexpressible("a position or condition within an aggregate");
            }
        }
        if (members.children().isEmpty()) {
            throw new Inexpressible("an empty aggregate");
        }
        String structure = group.block().structure();
        return share(
                new XmlTag("Aggregate" + side + "Type").add(members),
                structure.isEmpty() ? group.info().name() : structure);
    }

    private String field(ItemSymbols.Symbol symbol, Item.Field field) {
        Meaning meaning = field.meaning();
        if ((subject.command || symbol.scope.inAggregate)
                && (meaning.validWhen() != null || !meaning.notAvailable().isEmpty())) {
            subject.lose("the validity of an argument or of an aggregate's member", Loss.Effect.OTHER_VALUES, symbol);
        }
        if (field.fill() instanceof Fill.Computed computed && !computed.expr().equals(Expr.parse("$length - 7"))) {
            subject.lose("a computed field is neither filled in nor checked", symbol);
        }
        if (field.fill() instanceof Fill.Constant && !subject.command) {
            subject.lose("a constant in telemetry is at most a valid range, and marks no damage", symbol);
        }
        Encoding encoding = field.encoding();
        if (encoding instanceof Encoding.Time time) {
            Encoding count = TimeTypeWriter.joined(time);
            if (count != null) {
                new ConstraintWriter(subject, symbol, meaning).initialIfCommand(field);
                int last = time.parts().size() - 1;
                return share(
                        TimeTypeWriter.type(subject, side, time.clock(), last, DataEncodingWriter.number(count), null),
                        "time");
            }
            subject.lose("a time of several parts in an array, aggregate or command", Loss.Effect.OTHER_VALUES, symbol);
            long bits = time.fixedBits();
            encoding = bits <= 64 ? Encoding.unsigned((int) bits) : Encoding.bytes(Extent.of(bits));
            return scalar(symbol, encoding, Meaning.PLAIN, null);
        }
        return scalar(symbol, encoding, meaning, field);
    }

    /** {@code field} is null for a derived value. */
    String scalar(ItemSymbols.Symbol symbol, Encoding stated, Meaning meaning, Item.@Nullable Field field) {
        Encoding encoding = stated.logical();
        ConstraintWriter constraints = new ConstraintWriter(subject, symbol, meaning);
        DataEncodingWriter encodings = new DataEncodingWriter(subject, symbol);
        String initial = field == null ? null : constraints.initialIfCommand(field);
        XmlTag units = meaning.unit().isEmpty() ? null : new XmlTag("UnitSet").add(XmlTag.text("Unit", meaning.unit()));
        if (encoding instanceof Encoding.Octets octets) {
            if (!meaning.allowed().isEmpty() || (field != null && field.fill() instanceof Fill.Constant)) {
                subject.lose("the allowed or constant values of a string or block", symbol);
            }
            if (octets.endsByItsHeader()) {
                throw new Inexpressible("a command within a packet that only its own header ends");
            }
            if (octets.content() != null) {
                subject.lose(
                        octets.content() instanceof Content.Load
                                ? "the cutting of an image into loads"
                                : "that a block is a command",
                        symbol);
            }
            String kind = octets.charset() == null ? "Binary" : "String";
            XmlTag data = encodings.octets(octets, octets.bits() == null ? null : given(octets.bits()));
            return share(type(kind, initial).add(units).add(data), kind.toLowerCase(Locale.ROOT));
        }
        XmlTag data = DataEncodingWriter.number(encoding);
        if (stated instanceof Encoding.Spelled spelled) {
            Extent size = spelled.text().bits();
            data = encodings.octets(spelled.text(), size == null ? null : given(size));
            XmlTag flag = SpelledTypes.flag(side, spelled, meaning, initial);
            if (flag != null) {
                return share(flag.add(units).add(data), symbol.item.info().name() + "-type");
            }
        }
        if (field != null && field.fill() instanceof Fill.Checksum checksum) {
            data.add(encodings.checksum(checksum));
        }
        String wish = meaning.curve() instanceof Curve.Named named
                ? named.name()
                : meaning.equals(Meaning.PLAIN) && data.children().isEmpty() && initial == null
                        ? plainName(encoding)
                        : symbol.item.info().name() + "-type";
        if (encoding instanceof Encoding.Bool) {
            if (!meaning.limits().isEmpty()) {
                subject.lose("the limits of a boolean", symbol);
            }
            return share(type("Boolean", initial).add(units).add(data), wish);
        }
        Curve curve = meaning.curve().unnamed();
        try {
            if (curve instanceof Curve.Labels labels) {
                List<Range> domain =
                        RangeSets.domain(encoding instanceof Encoding.Int integer ? integer : Encoding.signed(64));
                XmlTag type = type("Enumerated", initial).add(units).add(data);
                return share(type.add(constraints.enumeration(labels, domain)).addAll(constraints.alarms(curve)), wish);
            }
            data.addAll(curve.equals(Curve.IDENTITY) ? List.of() : encodings.calibrators(curve));
        } catch (Inexpressible e) {
            subject.lose(e.what() + ", so the value is raw", Loss.Effect.OTHER_VALUES, symbol);
            return scalar(symbol, stated, Meaning.PLAIN, null);
        }
        boolean calibrated = !curve.equals(Curve.IDENTITY);
        if (calibrated && subject.command) {
            subject.lose(
                    "Yamcs builds wrong bytes for a calibrated argument, as it applies the curve the other way",
                    symbol);
        }
        XmlTag type = new XmlTag("Float" + side + "Type", "sizeInBits", 64, "initialValue", initial);
        if (encoding instanceof Encoding.Int integer && !calibrated) {
            boolean signed = NumberCodec.of(integer).min().signum() < 0;
            boolean fits =
                    initial != null && new BigDecimal(initial).toBigInteger().bitLength() < 64;
            type = new XmlTag("Integer" + side + "Type", "sizeInBits", integer.bits(), "signed", signed)
                    .set("initialValue", fits ? initial : null);
        }
        BigDecimal constant = field != null && field.fill() instanceof Fill.Constant given
                ? XmlLiterals.tryNumber(given.value().toString())
                : null;
        constraints.withValidRange(
                type.add(units).add(data), calibrated, constant == null ? List.of() : List.of(Range.of(constant)));
        return share(type.addAll(constraints.alarms(curve)), wish);
    }

    private static String plainName(Encoding encoding) {
        String kind = encoding instanceof Encoding.Int integer
                ? integer.format() == Encoding.IntFormat.UNSIGNED ? "uint" : "int"
                : encoding instanceof Encoding.Real ? "float" : "bool";
        return kind + encoding.fixedBits();
    }
}
