package dev.kiruna.srdb.internal.review;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.internal.yaml.tree.ConstantEvaluator;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the parts of expressions to which the engine's binary arithmetic gives another value than a constant has. */
final class ExpressionLint {
    /** Far above the rounding of a few operations on doubles, and below a step of any count. */
    private static final double TOLERANCE = 1e-12;

    private final Set<Remark> remarks = new LinkedHashSet<>();
    private final Map<Expr, Optional<Number>> evaluated = new HashMap<>();
    private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

    private record Pending(Object part, Origin origin) {}

    private ExpressionLint() {}

    /** It goes through the model's records by reflection, so that no new place for an expression is missed. */
    static Set<Remark> of(List<Schema> schemas) {
        ExpressionLint lint = new ExpressionLint();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Pending> open = new ArrayDeque<>(List.of(new Pending(schemas, Origin.NONE)));
        for (Pending next = open.poll(); next != null; next = open.poll()) {
            if (!seen.add(next.part) || (next.part instanceof Expr expr && lint.judges(expr, next.origin))) {
                continue;
            }
            Collection<?> parts = lint.partsOf(next.part);
            Origin origin = next.part instanceof Item.Named named ? named.info().origin() : next.origin;
            for (Object part : parts) {
                origin = part instanceof Info info ? info.origin() : part instanceof Origin own ? own : origin;
            }
            for (Object part : parts) {
                if (part instanceof Record || part instanceof Collection || part instanceof Map) {
                    open.add(new Pending(part, origin));
                }
            }
        }
        return lint.remarks;
    }

    private Collection<?> partsOf(Object whole) {
        if (!(whole instanceof Record)) {
            return whole instanceof Map<?, ?> map ? map.values() : (Collection<?>) whole;
        }
        List<Object> parts = new ArrayList<>();
        for (RecordComponent component : components.computeIfAbsent(whole.getClass(), Class::getRecordComponents)) {
            try {
                parts.add(component.getAccessor().invoke(whole));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(component.toString(), e);
            }
        }
        return parts;
    }

    /** Returns whether the expression is constant, and so its parts need no look. */
    private boolean judges(Expr expr, Origin origin) {
        BigDecimal exact = expr instanceof Expr.Binary || expr instanceof Expr.Call ? ConstantEvaluator.of(expr) : null;
        if (exact != null) {
            compare(expr, exact, origin);
        } else if (expr instanceof Expr.Binary division
                && (division.operator() == Operator.FLOOR_DIVIDE || division.operator() == Operator.MODULO)) {
            BigDecimal divisor = ConstantEvaluator.of(division.right());
            if (divisor != null && !ConstantEvaluator.isWhole(divisor) && !isDouble(divisor)) {
                add(
                        origin,
                        false,
                        expr + " can be a step off at a multiple of " + division.right()
                                + ", which has no exact binary form");
            }
        }
        return exact != null;
    }

    private static boolean isDouble(BigDecimal value) {
        return Double.isFinite(value.doubleValue()) && new BigDecimal(value.doubleValue()).compareTo(value) == 0;
    }

    private void compare(Expr expr, BigDecimal exact, Origin origin) {
        Number found = evaluated
                .computeIfAbsent(expr, key -> Optional.ofNullable(evaluate(key)))
                .orElse(null);
        boolean same = found instanceof Double real
                ? Math.abs(real - exact.doubleValue()) <= TOLERANCE * Math.abs(exact.doubleValue())
                : found != null && new BigDecimal(found.toString()).compareTo(exact) == 0;
        if (!same) {
            // A mask such as 1 << 63 has the bits that were meant.
            boolean mask = found instanceof Long bits
                    && ConstantEvaluator.isWhole(exact)
                    && exact.toBigInteger().bitLength() <= Long.SIZE
                    && exact.longValue() == bits;
            String shown =
                    ConstantEvaluator.isWhole(exact) ? exact.toPlainString() : Double.toString(exact.doubleValue());
            add(
                    origin,
                    !mask,
                    expr + (found == null ? " has no value" : " is " + found) + " here, but " + shown
                            + " as a constant");
        }
    }

    private void add(Origin origin, boolean warning, String message) {
        remarks.add(new Remark(origin, warning, Remark.Topic.ARITHMETIC, message));
    }

    /** What the engine derives from a constant expression. */
    private static @Nullable Number evaluate(Expr expr) {
        Schema trial = Schema.ofTrial(new Item.Derived(Info.of("x"), expr, false, Meaning.PLAIN));
        try {
            PacketView view = Catalog.compile(trial).packetType("x").newView();
            view.wrap(new byte[0], 0, 0);
            return (Number) view.toPacket().get("x");
        } catch (DatabaseException refused) {
            return null;
        }
    }
}
