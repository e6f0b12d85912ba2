package dev.kiruna.core.internal.product;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.compile.Compilation;
import dev.kiruna.core.internal.compile.TermCompiler;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.ProductEntry;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.product.Component.Unusable;
import dev.kiruna.core.internal.rules.MessageTemplate;
import dev.kiruna.core.time.Timestamp;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One entry of a product, compiled for one packet type. Immutable. */
public final class ProductSource {
    private static final Pattern INDEXED = Pattern.compile("(.+)\\[(\\d{1,6})]");
    private static final List<ValueType> NUMBERS = List.of(ValueType.INTEGER, ValueType.UNSIGNED, ValueType.REAL);

    /** Takes what one packet holds. */
    public interface Sink {
        /** Says whose the next state or block is: the values of {@code per} by their names, and the texts by their keys. */
        void series(List<String> unit, Map<String, String> texts);

        void leftOut(String reason);
    }

    /** The sink of an orbit or attitude. */
    public interface StateSink extends Sink {
        /** A state in km and km/s, or a quaternion. {@code gap} is NaN where the entry gives none. */
        void state(Timestamp epoch, ValueStatus ofEpoch, double[] values, double gap);
    }

    /** The sink of a file. */
    public interface BlockSink extends Sink {
        /** {@code start} is -1 where the entry gives none, and {@code last} is null. */
        void block(long offset, byte[] data, long start, @Nullable Boolean last);
    }

    public final Plan plan;
    private final ProductEntry entry;

    /** The epoch or the data: there is a state or block for each of its values. */
    private final Slot lead;

    private final List<Component> components = new ArrayList<>();
    private final Map<String, Term> terms = new HashMap<>();
    private final List<Term> per = new ArrayList<>();
    private final Map<String, MessageTemplate> templates = new HashMap<>();

    /** Compiles the entries. An error is recorded, and its source left out. */
    public static List<ProductSource> compile(
            List<ProductEntry> entries, Function<String, Plan> plans, Compilation compilation) {
        List<ProductSource> sources = new ArrayList<>();
        for (ProductEntry entry : entries) {
            for (String packet : entry.packets()) {
                compilation.attempt(
                        entry.info().origin(),
                        "product " + entry.info().name(),
                        "",
                        () -> sources.add(new ProductSource(entry, plans.apply(packet), compilation)));
            }
        }
        return sources;
    }

    private ProductSource(ProductEntry entry, Plan plan, Compilation compilation) {
        this.entry = entry;
        this.plan = plan;
        boolean file = entry.kind() == ProductEntry.Kind.FILE;
        lead = plan.parameter(names(file ? "data" : "epoch").get(0));
        if (file ? !holdsBytes(lead) : lead.type() != ValueType.TIME) {
            throw new IllegalArgumentException(
                    file
                            ? "data: " + lead.name() + " is neither bytes nor an array of stored numbers of whole bytes"
                            : "epoch: " + lead.name() + " is no time; derive one with type: time");
        }
        if (entry.kind() == ProductEntry.Kind.OEM) {
            addComponents("position", 3);
            addComponents("velocity", 3);
        } else if (!file) {
            addComponents("quaternion", 4);
        }
        TermCompiler compiler = compilation.terms(Objects.requireNonNull(lead.parent()), List.of());
        entry.expressions().forEach((key, expr) -> terms.put(key, compiler.number(expr)));
        entry.per().forEach(expr -> per.add(compiler.any(expr)));
        entry.texts().forEach((key, text) -> {
            if (text.contains("{")) {
                templates.put(key, new MessageTemplate(text, compiler));
            }
        });
    }

    private List<String> names(String key) {
        return Objects.requireNonNull(entry.parameters().get(key));
    }

    private static boolean holdsBytes(Slot slot) {
        return slot.type() == ValueType.BYTES
                || (slot.type() == ValueType.ARRAY
                        && !slot.element().leaves().isEmpty()
                        && slot.element().leaves().stream()
                                .allMatch(leaf -> leaf.isStored() && leaf.bitLength() % 8 == 0));
    }

    private void addComponents(String key, int count) {
        List<String> names = names(key);
        for (int i = 0; i < count; i++) {
            String name = names.size() == 1 ? names.get(0) + "[" + i + "]" : names.get(i);
            Matcher indexed = INDEXED.matcher(name);
            boolean isElement = plan.root.find(name) == null && indexed.matches();
            Slot slot = plan.parameter(isElement ? indexed.group(1) : name);
            int most = slot.type() == ValueType.ARRAY ? fixedCount(slot) : 0;
            int index = isElement ? Integer.parseInt(indexed.group(2)) : -1;
            if (index >= most || (names.size() == 1 && most != count && most != Integer.MAX_VALUE)) {
                throw new IllegalArgumentException(key + ": " + slot.name() + " is no array of "
                        + (names.size() == 1 ? count : "at least " + (index + 1)) + " numbers");
            }
            if (!NUMBERS.contains((isElement ? slot.element() : slot).type())) {
                throw new IllegalArgumentException(key + ": " + name + " is no single number");
            }
            if (!surroundsLead(slot)) {
                throw new IllegalArgumentException(key + ": " + name + " is in another array than " + lead.name());
            }
            components.add(new Component(slot, index, count == 3 ? divisor(key, slot) : 1));
        }
    }

    private static int fixedCount(Slot array) {
        return array.bitLength().isPresent() && array.element().bitLength().orElse(0) > 0
                ? array.bitLength().getAsInt() / array.element().bitLength().getAsInt()
                : Integer.MAX_VALUE;
    }

    private boolean surroundsLead(Slot slot) {
        for (Slot around = lead; around != null; around = around.parent()) {
            if (around.scope() == slot.scope()) {
                return true;
            }
        }
        return false;
    }

    private static double divisor(String key, Slot slot) {
        boolean speed = key.equals("velocity");
        if (slot.innermost().leaves().stream()
                .anyMatch(leaf -> !leaf.meaning.unit().equals(slot.unit()))) {
            throw new IllegalArgumentException(key + ": " + slot.name() + " has several units");
        }
        double divisor = LengthUnits.perKilometre(slot.unit(), speed);
        if (Double.isNaN(divisor)) {
            throw new IllegalArgumentException(key + ": " + slot.name()
                    + (slot.unit().isEmpty() ? " has no unit" : " has the unknown unit \"" + slot.unit() + "\"")
                    + "; expected " + (speed ? "km/s, m/s, cm/s or mm/s" : "km, m, cm or mm")
                    + ", which an overlay's amend can give it");
        }
        return divisor;
    }

    /** Hands over each state or block of a decoded packet of this type. */
    public void read(Cursor cursor, int apid, Sink sink) {
        for (int i = 0; i < cursor.size(lead.scope()); i++) {
            cursor.select(lead.scope(), i);
            try {
                take(cursor, apid, sink);
            } catch (Unusable unusable) {
                sink.leftOut(Objects.requireNonNull(unusable.getMessage()));
            }
        }
    }

    private void take(Cursor cursor, int apid, Sink sink) throws Unusable {
        if (!evaluate("when", term -> term.test(cursor), true)) {
            throw new Unusable(entry.expressions().get("when") + " does not hold");
        }
        if (entry.kind() == ProductEntry.Kind.FILE) {
            long offset = evaluate("offset", term -> term.asLong(cursor), 0L);
            long start = evaluate("start", term -> term.asLong(cursor), -1L);
            if (offset < Math.max(start, 0) || offset > 1L << 62) {
                throw new Unusable("the offset is negative, huge or before the start");
            }
            byte[] data = data(cursor);
            Boolean last = terms.containsKey("last") ? evaluate("last", term -> term.test(cursor), false) : null;
            series(cursor, apid, sink);
            ((BlockSink) sink).block(offset, data, start, last);
            return;
        }
        Leaf epoch = Component.sound(lead, lead.name(), cursor);
        double[] values = new double[components.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = components.get(i).read(cursor);
        }
        double gap = evaluate("gap", term -> term.asDouble(cursor), Double.NaN);
        series(cursor, apid, sink);
        ((StateSink) sink)
                .state((Timestamp) Objects.requireNonNull(epoch.value(cursor)), epoch.status(cursor), values, gap);
    }

    private <T> T evaluate(String key, Function<Term, T> how, T absent) throws Unusable {
        Term term = terms.get(key);
        try {
            return term == null ? absent : how.apply(term);
        } catch (NoValue none) {
            throw new Unusable(entry.expressions().get(key) + " has no value: " + none.getMessage());
        }
    }

    private byte[] data(Cursor cursor) throws Unusable {
        if (lead.type() == ValueType.BYTES) {
            return (byte[]) Objects.requireNonNull(
                    Component.sound(lead, lead.name(), cursor).value(cursor));
        }
        if (!cursor.isPresent(lead)) {
            throw new Unusable(lead.name() + ": " + ValueStatus.ABSENT.reason());
        }
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        Slot element = lead.element();
        for (int i = 0; i < cursor.count(lead); i++) {
            cursor.select(element.scope(), cursor.first(lead) + i);
            stored.writeBytes(cursor.memory.copy(cursor.bitOffset(element), cursor.bitLength(element)));
        }
        return stored.toByteArray();
    }

    private void series(Cursor cursor, int apid, Sink sink) throws Unusable {
        List<String> unit = new ArrayList<>();
        Map<String, String> texts = templates.isEmpty() ? entry.texts() : new HashMap<>(entry.texts());
        try {
            for (int i = 0; i < per.size(); i++) {
                String name = entry.per().get(i) instanceof Expr.Name named ? named.name() + " " : "";
                unit.add(name + per.get(i).text(cursor));
            }
            templates.forEach((key, template) -> texts.put(key, template.fillAll(cursor)));
        } catch (NoValue none) {
            throw new Unusable("its unit or frame has no value: " + none.getMessage());
        }
        sink.series(per.isEmpty() && apid >= 0 ? List.of("APID " + apid) : unit, texts);
    }
}
