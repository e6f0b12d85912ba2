package dev.kiruna.core.internal.state;

import dev.kiruna.core.LatestValues;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.eval.ReferenceWiring;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.read.View;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The latest values. An update only copies the packet's bytes and the few values that other packets read; a snapshot
 * decodes what it is asked for.
 *
 * <p>An update takes no lock. It makes a version odd while it writes, and a snapshot copies again if the version has
 * moved. So that it does not try for ever, it has the next update wait at the monitor.
 */
public final class ValueStore implements LatestValues {
    private static final VarHandle VERSION = versionHandle();

    /** What the store has of one packet type. */
    private static final class TypeState {
        final PlannedType type;
        final ValueHistory history;
        final ReferenceWiring.@Nullable Port port;
        UnitPackets[] units = {};

        TypeState(PlannedType type, ValueHistory history, ReferenceWiring.@Nullable Port port) {
            this.type = type;
            this.history = history;
            this.port = port;
        }
    }

    private final PlanSet database;
    private final boolean keepsPackets;
    private final Map<ReferenceWiring, ValueHistory> histories = new IdentityHashMap<>();
    private final IdentityHashMap<PlannedType, TypeState> types = new IdentityHashMap<>();

    /** Guarded by this. */
    private final List<UnitPackets> units = new ArrayList<>();

    /** The first type that came, which spares a stream of one type the look-up. */
    private @Nullable TypeState first;

    /** Twice the packets kept so far, and one more during an update. */
    private long version;

    private volatile boolean snapshotWaits;

    /** One that does not keep packets serves only references, and its snapshots are empty. */
    public ValueStore(PlanSet database, boolean keepsPackets) {
        this.database = database;
        this.keepsPackets = keepsPackets;
        for (ReferenceWiring wiring : database.wirings()) {
            histories.put(wiring, new ValueHistory(wiring));
        }
    }

    private static VarHandle versionHandle() {
        try {
            return MethodHandles.lookup().findVarHandle(ValueStore.class, "version", long.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /** A store that keeps no packets, and gives references the values that this one would now. */
    public ValueStore fork() {
        ValueStore fork = new ValueStore(database, false);
        fork.histories.forEach((wiring, history) -> history.copy(Objects.requireNonNull(histories.get(wiring))));
        return fork;
    }

    @Override
    public void update(PacketView packet) {
        View view = (View) packet;
        if (ignores(view.type())) {
            return;
        }
        TypeState state = state(view.type());
        ReferenceWiring.Port port = state.port;
        Cursor cursor = view.cursor();
        int apid = state.type.plan.header.apid(cursor.memory);
        if (port != null) {
            state.history.feed(port, apid, cursor, false);
            state.history.tap(port, apid, cursor);
        }
        if (keepsPackets) {
            keep(state, apid, cursor);
        }
    }

    /** Whether a packet of this type neither changes it nor takes anything from it. */
    public boolean ignores(PlannedType type) {
        return !keepsPackets && !type.isWired();
    }

    /** Gives the cursor's packet the values of its references, without accepting it. */
    public void lend(PlannedType type, Cursor cursor) {
        lend(type, cursor, false);
    }

    /** The same, but a starting value counts as unknown. */
    public void lendReceived(PlannedType type, Cursor cursor) {
        lend(type, cursor, true);
    }

    private void lend(PlannedType type, Cursor cursor, boolean strict) {
        TypeState state = state(type);
        if (state.port != null) {
            state.history.feed(state.port, type.plan.header.apid(cursor.memory), cursor, strict);
        }
    }

    private TypeState state(PlannedType type) {
        TypeState state = first;
        if (state != null && state.type == type) {
            return state;
        }
        state = types.get(type);
        return state != null ? state : firstOf(type);
    }

    private TypeState firstOf(PlannedType type) {
        database.position(type);
        ReferenceWiring wiring = type.database.wirings().get(0);
        TypeState state =
                new TypeState(type, Objects.requireNonNull(histories.get(wiring)), type.isWired() ? type.port() : null);
        types.put(type, state);
        first = first == null ? state : first;
        return state;
    }

    private void keep(TypeState state, int apid, Cursor cursor) {
        for (UnitPackets unit : state.units) {
            if (unit.apid == apid) {
                if (snapshotWaits) {
                    keepAfterSnapshot(unit, cursor);
                } else {
                    keep(unit, cursor);
                }
                return;
            }
        }
        keepFirst(state, apid, cursor);
    }

    private void keep(UnitPackets unit, Cursor cursor) {
        long before = version;
        VERSION.setOpaque(this, before + 1);
        VarHandle.storeStoreFence();
        try {
            unit.take(cursor, before + 2);
        } finally {
            VERSION.setRelease(this, before + 2);
        }
    }

    private synchronized void keepAfterSnapshot(UnitPackets unit, Cursor cursor) {
        keep(unit, cursor);
    }

    private synchronized void keepFirst(TypeState state, int apid, Cursor cursor) {
        UnitPackets unit = new UnitPackets(state.type, apid);
        keep(unit, cursor);
        units.add(unit);
        state.units = Arrays.copyOf(state.units, state.units.length + 1);
        state.units[state.units.length - 1] = unit;
    }

    @Override
    public synchronized LatestValues.Snapshot snapshot() {
        snapshotWaits = true;
        try {
            while (true) {
                long before = (long) VERSION.getAcquire(this);
                List<KeptPacket> copies = new ArrayList<>();
                for (int i = 0; before % 2 == 0 && i < units.size(); i++) {
                    units.get(i).copyTo(copies);
                }
                VarHandle.loadLoadFence();
                if (before % 2 == 0 && before == (long) VERSION.getAcquire(this)) {
                    return new StoreSnapshot(database, copies);
                }
                Thread.onSpinWait();
            }
        } finally {
            snapshotWaits = false;
        }
    }
}
