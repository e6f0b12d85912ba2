package dev.kiruna.core.internal.eval;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import java.util.Objects;
import java.util.function.Function;

/** Terms that read a value of an earlier packet, as {@link ParameterTerms} read one of this packet. */
public final class ReferenceTerms {
    private ReferenceTerms() {}

    /**
     * The raw or engineering value.
     *
     * @param like the parameter in one of the types that hold it
     * @param widened whether a number is taken as real, since its type is not known yet
     */
    public static Term value(Reference reference, Slot like, boolean widened, boolean engineering) {
        // This also refuses what no expression can read.
        Term.Type own = (engineering ? ParameterTerms.engineering(like) : ParameterTerms.raw(like)).type();
        if (like.type() == ValueType.LABEL) {
            Term.Type rawType =
                    widened ? Term.Type.REAL : ParameterTerms.raw(like).type();
            return labelled(reference, like, raw(reference, rawType), engineering);
        }
        Term.Type type = widened ? Term.Type.REAL : own;
        if (!engineering) {
            return raw(reference, type);
        }
        return switch (type) {
            case REAL -> Term.real(c -> reference.in(c).value());
            case TEXT ->
                Term.text(c -> Objects.requireNonNull(reference.in(c).valid().text()));
            default -> Term.of(type, c -> reference.in(c).valid().rawLong());
        };
    }

    private static Term raw(Reference reference, Term.Type type) {
        return switch (type) {
            case REAL -> Term.real(c -> reference.in(c).rawDouble());
            case TEXT -> Term.text(c -> Objects.requireNonNull(reference.in(c).text()));
            default -> Term.of(type, c -> reference.in(c).rawLong());
        };
    }

    private static Term labelled(Reference reference, Slot like, Term raw, boolean engineering) {
        Function<Cursor, HeldValue> held = engineering ? c -> reference.in(c).valid() : c -> reference.in(c);
        Function<Cursor, String> shown = c -> {
            String label = held.apply(c).text();
            return label != null ? label : raw.text(c);
        };
        Function<String, Term> hasLabel = label -> {
            int index = ParameterTerms.labelIndex(reference.source().toString(), label, like.labels());
            String wanted = like.labels().get(index);
            return Term.condition(c -> wanted.equals(held.apply(c).text()));
        };
        return (engineering ? Term.text(shown) : raw).labelled(hasLabel, shown);
    }

    public static Term isReceived(Reference reference) {
        return Term.condition(c -> reference.in(c).isReceived());
    }

    /** The value of a parameter that no packet holds. */
    public static Term neverKnown() {
        Term unknown = Term.integer(c -> {
            throw NoValue.UNKNOWN_STATE;
        });
        return unknown.labelled(label -> unknown, unknown::text);
    }
}
