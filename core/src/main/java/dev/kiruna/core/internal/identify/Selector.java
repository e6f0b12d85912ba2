package dev.kiruna.core.internal.identify;

import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Expectation;
import dev.kiruna.core.internal.plan.Identity;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds a packet's plan among the candidates, and checks the packet by it. One thread's; it allocates only to grow. */
public final class Selector {
    /** How a packet fares by a plan. */
    public enum Fit {
        /** It cannot be laid out, as when it is too short. */
        NO_LAYOUT,
        /** It differs from the length that the plan states. */
        WRONG_LENGTH,
        /** A constant, computed field or checksum is wrong. */
        MISMATCH,
        SOUND
    }

    private final Cursor cursor;
    private final Walker walker;

    private @Nullable PlannedType best;
    private @Nullable PlannedType rival;
    private int bestRank;

    /** Of the last check. */
    private int endBits;

    private @Nullable Expectation mismatch;

    public Selector(Cursor cursor) {
        this.cursor = cursor;
        this.walker = new Walker(cursor);
    }

    /** The plan that fits the packet best, or null. */
    public @Nullable PlannedType select(PlanIndex index) {
        best = null;
        rival = null;
        index.offer(cursor.memory, this);
        return best;
    }

    /** A plan that fits as well as the selected one. */
    public @Nullable PlannedType rival() {
        return rival;
    }

    void consider(PlannedType type) {
        Plan plan = type.plan;
        Identity identity = plan.identity;
        PlannedType leader = best;
        if ((leader != null && identity.specificity < leader.plan.identity.specificity)
                || !identity.keysHold(cursor.memory)) {
            return;
        }
        if (identity.tests.length > 0) {
            lay(plan, type.template);
            if (!identity.testsHold(cursor)) {
                return;
            }
        }
        if (leader == null || identity.specificity > leader.plan.identity.specificity) {
            best = type;
            rival = null;
            bestRank = -1;
            return;
        }
        if (bestRank < 0) {
            bestRank = rank(leader);
        }
        int rank = rank(type);
        if (rank > bestRank || (rank == bestRank && plan.descendsFrom(leader.plan))) {
            rival = rank == bestRank && rival != null && !plan.descendsFrom(rival.plan) ? rival : null;
            best = type;
            bestRank = rank;
        } else if (rank == bestRank && rank % 2 == 1 && !leader.plan.descendsFrom(plan)) {
            rival = type;
        }
    }

    /** Among equal keys, a stated length that fits counts most, and then sound checks; a sound packet's rank is odd. */
    private int rank(PlannedType type) {
        if (type.plan.statedLength > 0 && type.plan.statedLength != cursor.memory.length()) {
            return 0;
        }
        Fit fit = check(type);
        return fit.compareTo(Fit.MISMATCH) < 0 ? 0 : (type.plan.statesLength() ? 4 : 2) + (fit == Fit.SOUND ? 1 : 0);
    }

    /** Lays the packet out, without checking it. */
    public void lay(Plan plan, @Nullable Template template) {
        int length = cursor.memory.length();
        if (template != null
                && template.layout != null
                && (plan.statesLength() ? length == template.byteLength : length >= template.byteLength)) {
            cursor.share(template.layout, plan);
            endBits = plan.body.bitLength();
            return;
        }
        endBits = walker.walkToRead(plan);
    }

    /** Lays the packet out by a plan and checks it, whatever its keys hold. */
    public Fit check(PlannedType type) {
        Fit fit = check(type.plan, type.template, type.plan.checks);
        if (type.template == null && fit.compareTo(Fit.MISMATCH) >= 0) {
            type.template = Template.of(type.plan);
        }
        return fit;
    }

    /** Whether a packet of any length is a sound one of the template's plan. If so, it has been laid out. */
    public boolean confirms(Plan plan, Template template) {
        return template.general.holds(cursor.memory) && check(plan, template, template.general.checks) == Fit.SOUND;
    }

    /** Whether the packet is a sound one of a plan that is in no database. */
    public boolean accepts(Plan plan) {
        return plan.identity.keysHold(cursor.memory)
                && check(plan, null, plan.checks) == Fit.SOUND
                && plan.identity.testsHold(cursor);
    }

    private Fit check(Plan plan, @Nullable Template template, Expectation[] checks) {
        lay(plan, template);
        if (endBits < 0) {
            return Fit.NO_LAYOUT;
        }
        int length = cursor.memory.length();
        if ((plan.statesLength() && length != statedBytes(plan)) || length > BitPositions.MAX_BITS / 8) {
            return Fit.WRONG_LENGTH;
        }

        return passes(checks) ? Fit.SOUND : Fit.MISMATCH;
    }

    private int statedBytes(Plan plan) {
        return plan.statedLength > 0 ? plan.statedLength : (endBits + 7) / 8;
    }

    public boolean passes(Expectation[] checks) {
        for (Expectation check : checks) {
            if (!(check.leaf.slot.fixed() != null ? check.holds(cursor) : holdsEverywhere(check))) {
                mismatch = check;
                return false;
            }
        }
        return true;
    }

    private boolean holdsEverywhere(Expectation check) {
        Slot slot = check.leaf.slot;
        for (int element = 0, size = cursor.size(slot.scope()); element < size; element++) {
            cursor.select(slot.scope(), element);
            if (cursor.holds(check.leaf) && !check.holds(cursor)) {
                return false;
            }
        }
        return true;
    }

    /** The bytes after the last item of the packet that was checked, where its plan states no length. */
    public int leftoverBytes(Plan plan) {
        return plan.statesLength() ? 0 : cursor.memory.length() - (endBits + 7) / 8;
    }

    /** The same, whatever its plan states; 0 if it has no layout. */
    public int spareBytes() {
        return endBits < 0 ? 0 : cursor.memory.length() - (endBits + 7) / 8;
    }

    /** Why the packet that was checked is damaged. */
    public String problem(Plan plan, Fit fit) {
        int length = cursor.memory.length();
        if (fit == Fit.MISMATCH) {
            return Objects.requireNonNull(mismatch).describe(cursor);
        }
        return fit == Fit.WRONG_LENGTH || (plan.statedLength > 0 && plan.statedLength != length)
                ? "the packet has " + length + " bytes, but its definition has " + statedBytes(plan)
                : walker.problem();
    }
}
