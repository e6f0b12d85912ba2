package dev.kiruna.core.internal.identify;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.eval.ReferenceWiring;
import dev.kiruna.core.internal.layout.GroupKeys;
import dev.kiruna.core.internal.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan as a member of its database: what a packet is identified as. The catalog adds the rest of its methods. */
public abstract class PlannedType implements PacketType {
    public final Plan plan;

    /** The one database that defines it. */
    public final PlanSet database;

    /** Made when the first packet comes. Threads may race for it: all its fields are final, and any one will do. */
    @Nullable
    Template template;

    /** Found when it is first asked for, by any thread. */
    private @Nullable Boolean wired;

    /** Made when the first packet is copied, in the same way. */
    private @Nullable GroupKeys keys;

    /** What a framer asks of each packet, copied so that it need not touch the plan. */
    public final boolean hasChecksum;

    public final boolean isSealed;
    public final boolean hasFixedLayout;

    protected PlannedType(Plan plan, PlanSet database) {
        this.plan = plan;
        this.database = database;
        hasChecksum = plan.hasChecksum();
        isSealed = plan.isSealed();
        hasFixedLayout = plan.fixedBytes() >= 0;
    }

    /** What its packets give to others, and take from them. */
    public final ReferenceWiring.Port port() {
        List<ReferenceWiring.Port> ports = database.wirings().get(0).ports();
        return ports.isEmpty() ? ReferenceWiring.Port.UNUSED : ports.get(plan.index());
    }

    /** Whether they give or take anything. */
    public final boolean isWired() {
        Boolean known = wired;
        if (known == null) {
            known = port().taps.length + port().feeds.length > 0;
            wired = known;
        }
        return known;
    }

    public static PlannedType of(PacketType type) {
        return (PlannedType) type;
    }

    public final GroupKeys keys() {
        GroupKeys made = keys;
        if (made == null) {
            made = new GroupKeys(plan.root);
            keys = made;
        }
        return made;
    }

    public final @Nullable Template template() {
        return template;
    }
}
