package dev.kiruna.core.internal.model;

import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.expr.Expr;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A packet, command or structure, as written: what it inherits is in its base. Its items are one block, which goes
 * in place of the base's {@link Item.Body}, or else at the end of the base's block.
 *
 * @param match raw values that identify it, by parameter name or path
 * @param byteLength the whole packet's bytes, {@link #OPEN} or {@link #EXACT}
 * @param time the name or path of the parameter that dates the packet, or empty
 * @param staleAfter how long its values last without a new packet; null for the base's time, or for ever
 */
public record Definition(
        Info info,
        Kind kind,
        boolean isAbstract,
        @Nullable Definition base,
        List<Item> items,
        Map<String, ValueSet> match,
        @Nullable Expr when,
        int byteLength,
        String time,
        Commanding commanding,
        @Nullable Duration staleAfter) {
    /** No length is stated: the base's holds, or else bytes left over are flagged. */
    public static final int OPEN = 0;

    /** The packet ends with its last item. */
    public static final int EXACT = -1;

    public Definition {
        items = List.copyOf(items);
        match = Collections.unmodifiableMap(new LinkedHashMap<>(match));
    }

    /** One that states no time after which it is stale. */
    public Definition(
            Info info,
            Kind kind,
            boolean isAbstract,
            @Nullable Definition base,
            List<Item> items,
            Map<String, ValueSet> match,
            @Nullable Expr when,
            int byteLength,
            String time,
            Commanding commanding) {
        this(info, kind, isAbstract, base, items, match, when, byteLength, time, commanding, null);
    }

    /** A definition with no base, condition, stated length, time or rules. */
    public static Definition of(Info info, Kind kind, List<Item> items, Map<String, ValueSet> match) {
        return of(info, kind, null, items, match, OPEN);
    }

    /** A concrete definition that adds its items to those of its base. */
    public static Definition of(
            Info info,
            Kind kind,
            @Nullable Definition base,
            List<Item> items,
            Map<String, ValueSet> match,
            int length) {
        return new Definition(info, kind, false, base, items, match, null, length, "", Commanding.NONE);
    }

    public String name() {
        return info.name();
    }

    /** A copy that is identified and commanded as this is. */
    public Definition with(Info info, boolean isAbstract, @Nullable Definition base, List<Item> items, String time) {
        return new Definition(
                info, kind, isAbstract, base, items, match, when, byteLength, time, commanding, staleAfter);
    }

    public Definition with(@Nullable Expr when, Commanding commanding) {
        return new Definition(
                info, kind, isAbstract, base, items, match, when, byteLength, time, commanding, staleAfter);
    }

    public Definition withStaleAfter(@Nullable Duration after) {
        return new Definition(info, kind, isAbstract, base, items, match, when, byteLength, time, commanding, after);
    }

    /** This definition as a mere base of others, which it dates by the named time, if any. */
    public Definition asAbstract(String time) {
        return with(info, true, base, items, time);
    }

    /** The bases and then this, from the root down. */
    public List<Definition> lineage() {
        List<Definition> lineage = new ArrayList<>();
        for (Definition at = this; at != null; at = at.base) {
            lineage.add(at);
        }
        Collections.reverse(lineage);
        return lineage;
    }

    /** The whole layout, with the bases' items around this one's. */
    public Item.Block layout() {
        Item.Block inner = null;
        for (Definition at = this; at != null; at = at.base) {
            List<Item> merged = new ArrayList<>(at.items);
            int body = 0;
            while (body < merged.size() && !(merged.get(body) instanceof Item.Body)) {
                body++;
            }
            if (body < merged.size()) {
                merged.remove(body);
            }
            if (inner != null) {
                merged.add(body, inner);
            }
            inner = Item.Block.of(merged);
        }
        return Objects.requireNonNull(inner);
    }

    /** The keys of the whole lineage. */
    public Map<String, ValueSet> allMatches() {
        Map<String, ValueSet> all = new LinkedHashMap<>();
        for (Definition definition : lineage()) {
            all.putAll(definition.match);
        }
        return all;
    }

    /** The {@code when} of each of its lineage that has one. */
    public List<Expr> conditions() {
        return lineage().stream().map(Definition::when).filter(Objects::nonNull).toList();
    }

    /** The length that this or the nearest base states. */
    public int statedLength() {
        return byteLength != OPEN || base == null ? byteLength : base.statedLength();
    }

    /** The time that this or the nearest base names. */
    public String statedTime() {
        return !time.isEmpty() || base == null ? time : base.statedTime();
    }

    /** How long this or the nearest base says that its values last. */
    public @Nullable Duration statedStaleAfter() {
        return staleAfter != null || base == null ? staleAfter : base.statedStaleAfter();
    }

    /** The modes that accept it: its own, or else those of the nearest base that names any. */
    public List<String> modes() {
        return commanding.modes().isEmpty() && base != null ? base.modes() : commanding.modes();
    }
}
