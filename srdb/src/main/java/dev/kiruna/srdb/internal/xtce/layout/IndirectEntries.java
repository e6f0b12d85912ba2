package dev.kiruna.srdb.internal.xtce.layout;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.OperandReader;
import dev.kiruna.srdb.internal.xtce.expression.PacketScope;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads an IndirectParameterRefEntry as a choice among the parameters that its key can name. */
record IndirectEntries(XtceDocument document, PacketScope scope, OperandReader operands, FieldMaker fields) {

    /** The choice has no default: after a key that names nothing, no later field has a known place. */
    Item.Choice of(Xml entry, int depth) {
        Xml reference = entry.requiredChild("ParameterInstance");
        PacketScope.Slot key = operands.slot(reference, OperandReader.Use.LAYOUT);
        if (key == null || entry.enclosing("CommandMetaData") != null) {
            throw entry.unsupported(
                    "an IndirectParameterRefEntry in a command, or whose key is not earlier in the packet,");
        }
        boolean text = key.encoding() instanceof Encoding.Octets octets && octets.charset() != null;
        Expr expr = text ? key.expr() : operands.number(reference, OperandReader.Use.LAYOUT);
        Map<Object, Xml> taken = new HashMap<>();
        List<Item.Case> cases = new ArrayList<>();
        PacketScope.Branches branches = scope.new Branches();
        for (Xml parameter : document.names.all(NameIndex.Space.PARAMETER)) {
            Set<String> texts = new LinkedHashSet<>();
            Set<Range> numbers = new LinkedHashSet<>();
            for (String name : names(entry, parameter)) {
                if (text) {
                    texts.add(name);
                } else {
                    numbers.addAll(values(reference, key.scalar(), name));
                }
            }
            for (Object value : text ? texts : numbers) {
                Xml other = taken.put(value, parameter);
                if (other != null) {
                    throw entry.malformed(
                            value + " names both " + NameIndex.path(other) + " and " + NameIndex.path(parameter));
                }
            }
            try {
                if (!texts.isEmpty() || !numbers.isEmpty()) {
                    FieldMaker.Place place = new FieldMaker.Place(BitSizes.VARIES, false, 0, depth);
                    cases.add(new Item.Case(
                            new ValueSet(List.copyOf(numbers), List.copyOf(texts)),
                            Item.Block.of(fields.of(new NameIndex.Target(parameter, ""), parameter, null, place))));
                }
            } catch (Refusal e) {
                operands.note(e, "a packet whose " + key.expr() + " names " + parameter.name() + " is damaged");
            }
        }
        // As one branch, two parameters of one name in different space systems get two names.
        branches.next();
        branches.end();
        if (cases.isEmpty()) {
            throw entry.malformed("no value of " + key.expr() + " names a parameter");
        }
        return new Item.Choice(expr, cases, null, entry.origin());
    }

    /** Its aliases in the entry's name space; without one, its path, and its name where that finds it from the entry. */
    private List<String> names(Xml entry, Xml parameter) {
        String space = entry.get("aliasNameSpace");
        if (space != null) {
            return parameter.within("AliasSet").stream()
                    .filter(alias -> space.equals(alias.get("nameSpace")))
                    .map(alias -> alias.required("alias"))
                    .toList();
        }
        return parameter.equals(document.names.find(entry, parameter.name(), NameIndex.Space.PARAMETER))
                ? List.of(parameter.name(), NameIndex.path(parameter))
                : List.of(NameIndex.path(parameter));
    }

    /** The values of a numerical key that are spelled so: as a label where it has those, or else as a number. */
    private static List<Range> values(Xml reference, ScalarType key, String name) {
        if (!key.labels.isEmpty() && reference.flag("useCalibratedValue", true)) {
            return key.labelled(name);
        }
        BigDecimal number = XmlLiterals.tryNumber(name);
        return number == null
                ? List.of()
                : List.of(Range.of(XmlLiterals.isWhole(number) ? new BigDecimal(number.toBigInteger()) : number));
    }
}
