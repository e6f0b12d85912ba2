package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Declares the parameters or arguments of one definition, and the algorithms of its derived values. */
final class ParameterSetWriter {
    final ExportedDefinition subject;
    private final ExportedSets out;
    private final TypeSetWriter types;
    private final Set<String> declared = new HashSet<>();

    ParameterSetWriter(Schema schema, Definition definition, ExportedSets out) {
        this.out = out;
        this.subject = new ExportedDefinition(schema, definition, out, this::name);
        this.types = new TypeSetWriter(subject);
    }

    /** Packets share a parameter that refers to no other; any other is the packet's own. */
    private String name(ItemSymbols.Symbol symbol) {
        Info info = symbol.item.info();
        if (subject.command) {
            return subject.arguments.reserve(info.name());
        }
        String[] wishes = {info.name(), subject.definition.name() + "-" + symbol.path()};
        if (isConditionalHeaderTime(symbol.item)) {
            subject.lose("the validity of a header's time, so it is always valid", Loss.Effect.OTHER_VALUES, symbol);
        } else if (!ExportedDefinition.isPlain(symbol.item)) {
            return out.parameters.reserve(wishes);
        }
        String type = types.of(symbol, symbol.item);
        String name = out.parameters.share(
                List.of(symbol.path(), type, info.doc(), info.aliases()).toString(),
                free -> ExportedSets.describe(new XmlTag("Parameter", "parameterTypeRef", type), free, info),
                wishes);
        declared.add(name);
        return name;
    }

    /** With a time of its own, each packet would need its own header, and Yamcs would read them all. */
    private boolean isConditionalHeaderTime(Item.Named item) {
        Definition base = subject.definition.base();
        return item instanceof Item.Field field
                && field.encoding() instanceof Encoding.Time
                && field.meaning().validWhen() != null
                && ExportedDefinition.isPlain(Item.Field.of(
                        field.info(),
                        field.encoding(),
                        field.meaning().withValidity(field.meaning().notAvailable(), null)))
                && base != null
                && base.lineage().stream().anyMatch(level -> level.items().contains(item));
    }

    /** The parameter or argument for the symbol, whose type is that of {@code shape}. */
    String declare(ItemSymbols.Symbol symbol, Item.Named shape) {
        String name = symbol.reference();
        if (declared.add(name)) {
            String type = types.of(symbol, shape);
            if (subject.command) {
                subject.arguments.tags.add(
                        ExportedSets.describe(new XmlTag("Argument", "argumentTypeRef", type), name, shape.info()));
            } else {
                parameter(symbol, name, type, "telemetered");
            }
        }
        return name;
    }

    /** A parameter of so many bits of bytes, which is no value of the packet. */
    String bytes(Expr bits) {
        XmlTag size = LinearForm.into(new XmlTag("SizeInBits"), bits, subject, subject.symbols);
        String type =
                types.share(new XmlTag("BinaryParameterType").add(new XmlTag("BinaryDataEncoding").add(size)), "front");
        return out.parameters.share(new XmlTag("Parameter", "parameterTypeRef", type), "packet-front");
    }

    /** The parameters for the parts of a time, each an offset from the one before; the last has the time's name. */
    List<String> parts(ItemSymbols.Symbol symbol, Encoding.Time time) {
        List<String> names = new ArrayList<>();
        subject.lose("a time of several parts gains a parameter for each, and has another raw value", symbol);
        for (int i = 0; i < time.parts().size(); i++) {
            Encoding part = time.parts().get(i);
            if (i > 0 && !(isUnsigned(part) && isUnsigned(time.parts().get(0)))) {
                throw new Inexpressible("a time of several parts that are signed");
            }
            String previous = i == 0 ? null : names.get(i - 1);
            String type = types.share(
                    TimeTypeWriter.type(
                            subject, "Parameter", time.clock(), i, DataEncodingWriter.number(part), previous),
                    "time");
            boolean last = i == time.parts().size() - 1;
            String name = last ? symbol.reference() : out.parameters.reserve(symbol.reference() + "-part");
            if (!last) {
                out.parameters.tags.add(new XmlTag("Parameter", "name", name, "parameterTypeRef", type));
            } else if (declared.add(name)) {
                parameter(symbol, name, type, "telemetered");
            }
            names.add(name);
        }
        return names;
    }

    private static boolean isUnsigned(Encoding part) {
        return part instanceof Encoding.Int integer && integer.format() == Encoding.IntFormat.UNSIGNED;
    }

    /** A derived value, as the output of an algorithm that runs with the container. */
    void derive(ItemSymbols.Symbol symbol, String container) {
        try {
            if (subject.command) {
                throw new Inexpressible("a derived value in a command");
            }
            MathOperationWriter formula = new MathOperationWriter(subject);
            String type;
            if (symbol.item instanceof Item.Derived derived) {
                Encoding encoding = switch (formula.add(derived.expr(), symbol.scope)) {
                    case WHOLE -> derived.unsigned() ? Encoding.unsigned(64) : Encoding.signed(64);
                    case REAL -> Encoding.ieee(64);
                    case TRUTH -> new Encoding.Bool(1);
                };
                type = types.scalar(symbol, encoding, derived.meaning(), null);
            } else {
                type = time((Item.DerivedTime) symbol.item, symbol.scope, formula);
            }
            if (declared.add(symbol.reference())) {
                parameter(symbol, symbol.reference(), type, "derived");
            }
            formula.algorithm(symbol.reference(), container);
        } catch (Inexpressible e) {
            subject.lose(e.what(), Loss.Effect.LEFT_OUT, symbol);
        }
    }

    private String time(Item.DerivedTime time, ItemSymbols scope, MathOperationWriter last) {
        String previous = null;
        for (int i = 0; ; i++) {
            XmlTag count = DataEncodingWriter.number(Encoding.unsigned(64));
            String type =
                    types.share(TimeTypeWriter.type(subject, "Parameter", time.clock(), i, count, previous), "time");
            if (i == time.counts().size() - 1) {
                last.add(time.counts().get(i), scope);
                return type;
            }
            previous = MathOperationWriter.helper(time.counts().get(i), type, subject, scope);
        }
    }

    private void parameter(ItemSymbols.Symbol symbol, String name, String type, String source) {
        Item.Named element = symbol.element();
        Meaning meaning = element.meaning();
        Expr validWhen = element instanceof Item.DerivedTime time ? time.validWhen() : meaning.validWhen();
        List<XmlTag> valid = new ArrayList<>();
        try {
            if (!meaning.notAvailable().isEmpty()
                    && element instanceof Item.Field field
                    && field.encoding() instanceof Encoding.Time time
                    && TimeTypeWriter.joined(time) == null) {
                throw new Inexpressible("the \"not available\" value of a time of several parts");
            }
            meaning.notAvailable().forEach(range -> valid.add(ConditionWriter.outside(name, range)));
            if (validWhen != null) {
                valid.add(new ConditionWriter(subject, symbol.scope).of(validWhen, true));
            }
        } catch (Inexpressible e) {
            subject.lose(e.what() + ", so the value is always valid", Loss.Effect.OTHER_VALUES, symbol);
        }
        XmlTag properties = new XmlTag("ParameterProperties", "dataSource", source)
                .add(ConditionWriter.match("ValidityCondition", valid));
        out.parameters.tags.add(
                ExportedSets.describe(new XmlTag("Parameter", "parameterTypeRef", type), name, symbol.item.info())
                        .add(valid.isEmpty() && source.equals("telemetered") ? null : properties));
    }
}
