package dev.kiruna.srdb.internal.mib.parameter;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.UnusableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Parameters of PTC 11, whose type is that of the parameter with the on-board ID that an earlier field holds. Each
 * becomes a group with one member, chosen by the ID.
 */
public final class DeducedParameters {
    /** Beyond so many IDs, or so many cases in all, a case serves all parameters of one type. */
    public static final int MAX_NAMED = 1_000;

    private static final long MAX_CASES = 200_000;

    /** What a case holds; {@code slotBits} is its PCF_WIDTH, or 0. */
    private record Member(Item.Field field, int slotBits, List<Range> ids) {}

    private final TelemetryParameters parameters;
    private final CurveTables curves;
    private final MibNotes notes;
    private final Map<Long, MibRow> byId = new TreeMap<>();
    private final boolean byName;

    /** For telemetry, and for commands, whose conditions cannot read other packets. */
    private final Map<Boolean, List<Member>> members = new HashMap<>();

    private @Nullable Curve ids;

    /** For a MIB that places so many deduced parameters. */
    public DeducedParameters(TelemetryParameters parameters, CurveTables curves, long placements, MibNotes notes) {
        this.parameters = parameters;
        this.curves = curves;
        this.notes = notes;
        for (MibRow parameter : parameters.all()) {
            if (parameter.isSound()
                    && parameter.has("PID")
                    && byId.putIfAbsent(parameter.number("PID"), parameter) != null) {
                parameter.note("an earlier parameter has the same PCF_PID and keeps it", parameter.text("NAME"));
            }
        }
        byName = byId.size() <= MAX_NAMED && byId.size() * placements <= MAX_CASES;
    }

    /** The parameters' names by their IDs; no conversion where none has one. */
    public Curve ids() {
        if (ids == null) {
            List<Curve.Label> labels = new ArrayList<>();
            byId.forEach((id, parameter) -> labels.add(new Curve.Label(Range.of(id), parameter.text("NAME"))));
            ids = labels.isEmpty() ? Curve.IDENTITY : curves.named("PARAMETER_IDS", new Curve.Labels(labels));
        }
        return ids;
    }

    /**
     * The group for one placement.
     *
     * @param slotBits the bits that the value is padded to in front, or 0 for those of the parameter chosen
     * @param table the one that places it
     */
    public Item.Group group(Info info, String idField, int slotBits, MibTable table) {
        List<Item.Case> cases = new ArrayList<>();
        for (Member member : members.computeIfAbsent(table == MibTable.PLF || table == MibTable.VPD, this::members)) {
            int bits = member.field().encoding().fixedBits();
            int slot = slotBits > 0 ? slotBits : Math.max(bits, table == MibTable.VPD ? member.slotBits() : 0);
            if (bits <= slot) {
                List<Item> items = bits == slot
                        ? List.of(member.field())
                        : List.of(new Item.Spare(slot - bits, false, null), member.field());
                cases.add(new Item.Case(new ValueSet(member.ids(), List.of()), Item.Block.of(items)));
            }
        }
        if (cases.isEmpty()) {
            throw new UnusableRow(
                    info.origin(), info.name() + " is deduced, but no parameter that fits it has a PCF_PID");
        }
        if (!byName) {
            notes.gather(
                    info.origin(),
                    "with " + byId.size() + " parameter IDs, deduced values are given raw and named by their type",
                    info.name());
        }
        // An unknown ID damages telemetry only where the fields after it cannot be found.
        Item.Block otherwise = table == MibTable.PLF ? Item.Block.of(List.of()) : null;
        if (table == MibTable.VPD && slotBits > 0) {
            Encoding slot = Encoding.bytes(Extent.of(slotBits));
            otherwise =
                    Item.Block.of(List.of(Item.Field.of(Info.of("unknown_id", info.origin()), slot, Meaning.PLAIN)));
        }
        return new Item.Group(
                info, Item.Block.of(List.of(new Item.Choice(new Expr.Name(idField), cases, otherwise, info.origin()))));
    }

    private List<Member> members(boolean ofTelemetry) {
        Map<String, Member> found = new LinkedHashMap<>();
        byId.forEach((id, parameter) -> {
            try {
                add(found, id, parameter, ofTelemetry ? new NameScope() : NameScope.ofCommand());
            } catch (UnusableRow e) {
                notes.warn(e, "it cannot be the value of a deduced parameter");
            }
        });
        return List.copyOf(found.values());
    }

    private void add(Map<String, Member> found, long id, MibRow parameter, NameScope level) {
        Encoding encoding = parameters.encoding(parameter);
        int width = parameter.has("WIDTH") ? parameter.integer("WIDTH") : 0;
        int slot = width > encoding.fixedBits() ? width : 0;
        if (encoding.fixedBits() < 0) {
            throw parameter.unusable(parameter.text("NAME") + " has no fixed size");
        }
        String name = byName
                ? parameter.text("NAME")
                : "ptc" + parameter.text("PTC") + "_pfc" + parameter.text("PFC") + (slot > 0 ? "_in" + slot : "")
                        + (parameter.is("ENDIAN", "L") ? "_little" : "");
        Member member = found.get(name);
        if (member == null) {
            Item.Field field = byName
                    ? parameters.field(parameter, name, level)
                    : Item.Field.of(Info.of(name, parameter.origin()), encoding, Meaning.PLAIN);
            member = new Member(field, slot, new ArrayList<>());
            found.put(name, member);
        }
        List<Range> known = member.ids();
        Range last = known.isEmpty() ? null : known.get(known.size() - 1);
        if (last != null && Objects.requireNonNull(last.max()).longValue() == id - 1) {
            known.set(known.size() - 1, new Range(last.min(), BigDecimal.valueOf(id)));
        } else {
            known.add(Range.of(id));
        }
    }
}
