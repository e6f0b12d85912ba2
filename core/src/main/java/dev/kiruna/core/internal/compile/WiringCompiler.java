package dev.kiruna.core.internal.compile;

import dev.kiruna.core.internal.eval.Occurrence;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.eval.ReferenceWiring;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the references of a database's plans to their sources. An error here leaves a value unknown, and costs no plan. */
final class WiringCompiler {
    /** A definition that allows more APIDs than this does not list units. */
    private static final int MAX_UNITS = 64;

    private static final int[] NONE = {};

    private final Compilation shared;
    private final List<Plan> plans;
    private final Set<String> derivedLater;
    private final Map<String, Plan> byName = new HashMap<>();
    private final Map<Reference.Source, Integer> channelOf = new HashMap<>();
    private final List<ReferenceWiring.Channel> channels = new ArrayList<>();
    private final List<List<ReferenceWiring.Tap>> taps = new ArrayList<>();

    WiringCompiler(Compilation shared, List<Plan> plans, Set<String> derivedLater) {
        this.derivedLater = derivedLater;
        this.shared = shared;
        this.plans = plans;
        for (Plan plan : plans) {
            byName.put(plan.name(), plan);
            taps.add(new ArrayList<>(0));
        }
    }

    ReferenceWiring wire() {
        List<List<ReferenceWiring.Feed>> feeds = new ArrayList<>();
        for (Plan plan : plans) {
            feeds.add(shared.references.getOrDefault(plan, List.of()).stream()
                    .map(reference -> feed(plan, reference))
                    .toList());
        }
        List<ReferenceWiring.Port> ports = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            boolean used = !taps.get(i).isEmpty() || !feeds.get(i).isEmpty();
            ports.add(new ReferenceWiring.Port(used ? units(plans.get(i)) : NONE, taps.get(i), feeds.get(i)));
        }
        return new ReferenceWiring(List.copyOf(channels), List.copyOf(ports));
    }

    private static int[] units(@Nullable Plan plan) {
        BitSet apids = plan != null && plan.header.isSpacePacket ? plan.identity.apids() : new BitSet();
        return apids.cardinality() < 2 || apids.cardinality() > MAX_UNITS
                ? NONE
                : apids.stream().toArray();
    }

    private ReferenceWiring.Feed feed(Plan plan, Reference reference) {
        Reference.Source source = reference.source();
        int[] theirs = source.packet().isEmpty() ? NONE : units(byName.get(source.packet()));
        Integer channel = channelOf.get(source);
        if (channel == null) {
            channel = channels.size();
            channelOf.put(source, channel);
            tap(source, channel, plan);
            channels.add(new ReferenceWiring.Channel(theirs.length + 1, 1));
        }
        int values = Math.max(channels.get(channel).values(), reference.depth() + 1);
        channels.set(channel, new ReferenceWiring.Channel(theirs.length + 1, values));
        return new ReferenceWiring.Feed(channel, reference, rows(plan, source, theirs));
    }

    /** Units go by their APIDs where they can, and else by the order of those. */
    private int[] rows(Plan plan, Reference.Source source, int[] theirs) {
        int[] own = plan.header.isSpacePacket ? plan.identity.apids().stream().toArray() : NONE;
        if (theirs.length == 0 || own.length == 0 || own.length > MAX_UNITS) {
            return NONE;
        }
        int[] same = Arrays.stream(own)
                .map(apid -> Arrays.binarySearch(theirs, apid))
                .toArray();
        if (Arrays.stream(same).allMatch(row -> row >= 0)) {
            return same;
        }
        if (own.length > 1 && own.length != theirs.length) {
            error(
                    plan,
                    source + " comes from " + theirs.length + " APIDs, which cannot be paired with these " + own.length
                            + "; for the value from any unit, write latest("
                            + source.names().get(0) + source.tail() + ")");
        }
        return own.length == theirs.length ? IntStream.range(0, own.length).toArray() : NONE;
    }

    private void tap(Reference.Source source, int channel, Plan user) {
        List<Plan> holders = new ArrayList<>();
        List<List<Occurrence>> places = new ArrayList<>();
        Set<String> kinds = new LinkedHashSet<>();
        try {
            for (Definition definition : shared.sources().holders(source)) {
                Plan holder = byName.get(definition.name());
                if (holder != null) {
                    List<Occurrence> own = shared.sources().places(holder.root, source);
                    own.forEach(place ->
                            kinds.add(PlanCompiler.kind(place.slot.leaves().get(0))));
                    holders.add(holder);
                    places.add(own);
                }
            }
        } catch (IllegalArgumentException e) {
            error(user, String.valueOf(e.getMessage()));
            return;
        }
        if (holders.isEmpty()
                && !derivedLater.contains(source.names().get(0))
                && !shared.errorsOf.containsKey(source.packet())) {
            error(
                    user,
                    "no packet holds " + source
                            + Words.didYouMean(
                                    source.names().get(0), shared.sources().parameterNames()));
        } else if (kinds.size() > 1) {
            error(
                    user,
                    source + " is not one parameter: it is "
                            + String.join(
                                    " in one packet, and ", List.copyOf(kinds).subList(0, 2)) + " in another");
        } else {
            for (int i = 0; i < holders.size(); i++) {
                taps.get(holders.get(i).index()).add(new ReferenceWiring.Tap(channel, places.get(i)));
            }
        }
    }

    private void error(Plan plan, String message) {
        shared.error(plan.definition().info().origin(), plan.name(), message);
    }
}
