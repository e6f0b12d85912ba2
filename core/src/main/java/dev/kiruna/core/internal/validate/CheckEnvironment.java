package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.eval.HeldValue;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.text.GivenValues;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the expressions of one command's checks see beyond it: the unit's state, telemetry, and what a check found. */
final class CheckEnvironment implements Reference.Giver {
    /** The unit's state; while elements are checked in turn, a copy that has the earlier ones' effects. */
    StateAccess access;

    private final @Nullable KnownTelemetry telemetry;
    private final Map<Detail, @Nullable Long> details = new EnumMap<>(Detail.class);

    CheckEnvironment(StateAccess access, @Nullable KnownTelemetry telemetry) {
        this.access = access;
        this.telemetry = telemetry;
    }

    /** Sets {@code $found}, {@code $expected} and {@code $offset}. */
    void describe(@Nullable Object found, @Nullable Object expected, @Nullable Object offset) {
        details.put(Detail.FOUND, integer(found));
        details.put(Detail.EXPECTED, integer(expected));
        details.put(Detail.OFFSET, integer(offset));
    }

    @Override
    public long detail(Detail detail) {
        Long value = details.get(detail);
        if (value == null) {
            throw NoValue.ABSENT;
        }
        return value;
    }

    @Override
    public long state(int variable, long key) {
        return access.state(variable, key);
    }

    @Override
    public HeldValue latest(Reference reference) {
        KnownTelemetry.Known known = telemetry == null ? null : telemetry.find(reference);
        if (known == null) {
            throw NoValue.UNKNOWN_STATE;
        }
        if (known.lack() != null) {
            throw known.lack();
        }
        access.note(known.premise());
        return known.value();
    }

    private static @Nullable Long integer(@Nullable Object value) {
        BigDecimal number =
                value == null || value instanceof Double || value instanceof String ? null : GivenValues.number(value);
        return number == null ? null : number.longValue();
    }
}
