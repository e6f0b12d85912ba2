package dev.kiruna.core.internal.state;

import static dev.kiruna.core.internal.state.LimitState.NO_TIME;

import dev.kiruna.core.Monitor;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.event.UntoldEvents;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.time.Timestamp;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The monitor. Without a clock, the present is the time of the latest dated packet, even where that goes back: a
 * greatest time would never recover from one wild packet or a reset.
 */
public final class StateMonitor implements Monitor {
    private static final long NEVER = Long.MAX_VALUE;

    private record Transition(
            long offset,
            Optional<Timestamp> time,
            PacketType type,
            OptionalInt apid,
            String parameter,
            State from,
            State to,
            @Nullable Object value)
            implements Change {}

    /** What is watched in one type, and its units. */
    private static final class Watched {
        final PlannedType type;
        final @Nullable Watch watch;
        final long staleNanos;
        final List<Source> units = new ArrayList<>();

        Watched(PlannedType type) {
            this.type = type;
            watch = Watch.of(type.plan);
            Duration after = type.plan.definition().statedStaleAfter();
            staleNanos = after == null ? NEVER : after.toNanos();
        }
    }

    /** The packets of one type and APID. */
    private static final class Source {
        final Watched watched;
        final int apid;
        final Cell root = new Cell("");
        final List<Cell> cells = new ArrayList<>();
        long due = NEVER;
        boolean stale;

        Source(Watched watched, int apid) {
            this.watched = watched;
            this.apid = apid;
        }
    }

    /** A watch in one element of one unit. */
    private static final class Cell {
        private static final Cell[] NONE = {};

        final String path;
        final LimitState limits = new LimitState();
        State state = State.OK;

        @Nullable
        Cell[] inner = NONE;

        Cell(String path) {
            this.path = path;
        }
    }

    private final PlanSet database;
    private final @Nullable InstantSource clock;
    private final IdentityHashMap<PlannedType, Watched> types = new IdentityHashMap<>();
    private final List<Source> ageing = new ArrayList<>();
    private final List<Source> overdue = new ArrayList<>();
    private final Map<Cell, Change> alarms = new LinkedHashMap<>();
    private final UntoldEvents<Change> untold;

    /** In TAI nanoseconds. */
    private long now = NO_TIME;

    /** No unit is due before this. */
    private long firstDue = NEVER;

    private @Nullable Timestamp clockTime;
    private long offset;

    public StateMonitor(PlanSet database, @Nullable InstantSource clock, Consumer<? super Change> listener) {
        this.database = database;
        this.clock = clock;
        untold = new UntoldEvents<>(Objects.requireNonNull(listener));
    }

    @Override
    public void update(PacketView packet, long at) {
        View view = (View) packet;
        PlannedType type = view.type();
        Watched watched = types.get(type);
        if (watched == null) {
            database.position(type);
            watched = new Watched(type);
            types.put(type, watched);
        }
        if (type.kind() == PacketType.Kind.COMMAND) {
            return;
        }
        offset = at;
        Cursor cursor = view.cursor();
        Slot dating = type.plan.timeParameter();
        long nanos = dating != null
                        && cursor.leaf(dating) instanceof TimeLeaf time
                        && time.read(cursor).hasValue()
                ? cursor.registers.engLong()
                : NO_TIME;
        if (clock != null) {
            readClock(clock);
        } else if (nanos != NO_TIME) {
            advance(nanos, view);
        }
        if (watched.watch != null) {
            Source unit = unit(watched, type.plan.header.apid(cursor.memory));
            visit(unit, watched.watch, unit.root, view, dating == null && clock != null ? now : nanos);
            refresh(unit, view);
        }
        untold.tell();
    }

    @Override
    public void tick() {
        if (clock != null) {
            readClock(clock);
        }
        untold.tell();
    }

    @Override
    public List<Change> alarms() {
        return List.copyOf(alarms.values());
    }

    private void readClock(InstantSource source) {
        Timestamp time = Timestamp.of(source.instant());
        clockTime = time;
        advance(time.taiNanos(), null);
    }

    /** Makes stale what is overdue at this time, which is the view's, or else the clock's. */
    private void advance(long nanos, @Nullable View view) {
        boolean isFirst = now == NO_TIME;
        now = nanos;
        if (isFirst) {
            ageing.forEach(this::expect);
        }
        if (now <= firstDue) {
            return;
        }
        firstDue = NEVER;
        overdue.clear();
        for (int i = 0; i < ageing.size(); i++) {
            Source unit = ageing.get(i);
            if (!unit.stale && now > unit.due) {
                overdue.add(unit);
            } else if (!unit.stale) {
                firstDue = Math.min(firstDue, unit.due);
            }
        }
        if (!overdue.isEmpty()) {
            expire(view == null ? Optional.ofNullable(clockTime) : view.time());
        }
    }

    private void expire(Optional<Timestamp> present) {
        overdue.sort(Comparator.comparingLong(unit -> unit.due));
        for (Source unit : overdue) {
            unit.stale = true;
            Optional<Timestamp> due =
                    present.map(time -> time.minus(Duration.ofNanos(now).minusNanos(unit.due)));
            for (Cell cell : unit.cells) {
                change(unit, cell, State.STALE, due, null);
            }
        }
    }

    private void expect(Source unit) {
        long wait = unit.watched.staleNanos;
        unit.due = now == NO_TIME || wait == NEVER || now > NEVER - wait ? NEVER : now + wait;
        firstDue = Math.min(firstDue, unit.due);
    }

    private Source unit(Watched watched, int apid) {
        for (int i = 0; i < watched.units.size(); i++) {
            if (watched.units.get(i).apid == apid) {
                return watched.units.get(i);
            }
        }
        Source unit = new Source(watched, apid);
        watched.units.add(unit);
        if (watched.staleNanos != NEVER) {
            ageing.add(unit);
        }
        return unit;
    }

    /** Ends a unit's staleness, also for the parameters that this packet lacks. */
    private void refresh(Source unit, View view) {
        expect(unit);
        for (int i = 0; unit.stale && i < unit.cells.size(); i++) {
            Cell cell = unit.cells.get(i);
            if (cell.state == State.STALE) {
                change(unit, cell, cell.limits.state(), time(view), null);
            }
        }
        unit.stale = false;
    }

    private void visit(Source unit, Watch watch, Cell cell, View view, long nanos) {
        Cursor cursor = view.cursor();
        if (watch.members.length == 0) {
            check(unit, watch.slot, cell, view, nanos);
        } else if (watch.slot.shape == Slot.Shape.ARRAY) {
            Watch element = watch.members[0];
            int first = cursor.first(watch.slot);
            int count = cursor.count(watch.slot);
            for (int i = 0; i < count; i++) {
                cursor.select(element.slot.scope(), first + i);
                visit(unit, element, inner(unit, cell, i, element, cursor), view, nanos);
            }
        } else {
            for (int i = 0; i < watch.members.length; i++) {
                Watch member = watch.members[i];
                if (cursor.isPresent(member.slot)) {
                    visit(unit, member, inner(unit, cell, i, member, cursor), view, nanos);
                }
            }
        }
    }

    private static Cell inner(Source unit, Cell outer, int index, Watch watch, Cursor cursor) {
        if (index >= outer.inner.length) {
            outer.inner = Arrays.copyOf(outer.inner, 2 * index + 1);
        }
        Cell cell = outer.inner[index];
        if (cell == null) {
            boolean hasState = watch.members.length == 0;
            cell = new Cell(hasState ? cursor.path(watch.slot) : "");
            outer.inner[index] = cell;
            if (hasState) {
                unit.cells.add(cell);
            }
        }
        return cell;
    }

    private void check(Source unit, Slot slot, Cell cell, View view, long nanos) {
        Cursor cursor = view.cursor();
        Leaf leaf = slot.shape == Slot.Shape.LEAF ? cursor.leaf(slot) : null;
        if (leaf instanceof NumberLeaf number) {
            cell.limits.take(number, cursor, nanos);
        }
        if (cell.state != cell.limits.state()) {
            Object value = leaf != null && leaf.read(cursor).hasValue() ? leaf.value(cursor) : null;
            change(unit, cell, cell.limits.state(), time(view), value);
        }
    }

    private Optional<Timestamp> time(View view) {
        return view.time().or(() -> Optional.ofNullable(clockTime));
    }

    private void change(Source unit, Cell cell, State to, Optional<Timestamp> time, @Nullable Object value) {
        OptionalInt apid = unit.apid < 0 ? OptionalInt.empty() : OptionalInt.of(unit.apid);
        Change change = new Transition(offset, time, unit.watched.type, apid, cell.path, cell.state, to, value);
        cell.state = to;
        alarms.remove(cell);
        if (to != State.OK) {
            alarms.put(cell, change);
        }
        untold.add(change);
    }
}
