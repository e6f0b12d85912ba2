package dev.kiruna.core.internal.write;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.read.View;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Makes valid packets of any type, with a sequence count for each APID and rising times. Where rules refuse its first
 * values, it redraws a few at a time and keeps each try that has no more faults than the last. One thread's.
 */
public final class Simulator {
    private static final Instant START = Instant.parse("2024-01-01T00:00:00Z");
    private static final int MOST_TRIES = 20_000;

    /** Tries from scratch, before the search goes on from the type's last packet. */
    private static final int FRESH_TRIES = 30;

    private final boolean smooth;
    private final long seed;
    private final Random random;
    private final Map<Plan, SimulationProfile> profiles = new HashMap<>();
    private final int[] counters = new int[2048];
    private long made;

    private Simulator(boolean smooth, long seed) {
        this.smooth = smooth;
        this.seed = seed;
        this.random = new Random(seed);
    }

    /** Values vary smoothly within their ranges and limits. */
    public static Simulator smooth(long seed) {
        return new Simulator(true, seed);
    }

    /** Values are random, and often extreme. */
    public static Simulator random(long seed) {
        return new Simulator(false, seed);
    }

    /**
     * The next packet of a type.
     *
     * @throws IllegalArgumentException if it finds no valid one
     */
    public byte[] next(PacketType type) {
        PlannedType planned = PlannedType.of(type);
        Plan plan = planned.plan;
        SimulationProfile profile = profiles.computeIfAbsent(plan, key -> new SimulationProfile(plan, smooth));
        DrawnValues.Moment moment = new DrawnValues.Moment(
                seed, START.plusMillis(100 * made), counters, () -> plainCommand(planned.database));
        Map<String, Object> best = Map.of();
        List<String> bestProblems = List.of();
        int bestScore = Integer.MAX_VALUE;
        int mistakes = 0;
        for (int tried = 0; tried < Math.max(200, MOST_TRIES / Math.max(1, plan.leaves.size() / 50)); tried++) {
            boolean fallsBack = tried == FRESH_TRIES && !profile.lastDraws.isEmpty();
            boolean restarts = tried % 400 == 399;
            double change = fallsBack
                    ? 0
                    : restarts ? 1 : Math.min(0.5, (1 + 3 * random.nextDouble()) / Math.max(1, best.size()));
            DrawnValues draws = new DrawnValues(
                    profile, moment, random, smooth && tried == 0, fallsBack ? profile.lastDraws : best, change);
            Assembly assembly = new Assembly(plan, profile.defaults, draws, true, new byte[0]);
            byte[] bytes = assembly.build();
            List<String> problems = bytes == null ? List.copyOf(assembly.problems) : problems(planned, assembly, bytes);
            if (bytes != null && problems.isEmpty()) {
                String mistaken = mistaken(planned, bytes);
                if (mistaken == null) {
                    return accept(profile, draws, bytes);
                }
                // Twins stay so, whatever is drawn; but a rare value may escape a definition with more keys.
                boolean twin = planned.database.newView().wrap(bytes, 0, bytes.length) == PacketView.Result.AMBIGUOUS;
                if (twin && ++mistakes == FRESH_TRIES) {
                    throw new IllegalArgumentException("found no valid " + plan + ": " + mistaken);
                }
                problems = List.of(mistaken);
            }
            // A short packet has fewer values to get right, and is tried faster.
            int score = problems.size() + (bytes == null ? 1000 : draws.drawn.size() / 32);
            if (score <= bestScore || restarts) {
                bestScore = score;
                best = draws.drawn;
                bestProblems = problems;
            }
        }
        throw new IllegalArgumentException("found no valid " + plan + ": " + bestProblems.get(0));
    }

    /** A command to put into a packet: the first of the database that holds none itself. */
    private byte @Nullable [] plainCommand(PlanSet database) {
        for (PlannedType type : database.types()) {
            if (type.kind() == PacketType.Kind.COMMAND
                    && type.plan.leaves.stream().allMatch(leaf -> OctetsLeaf.commandIn(leaf) == null)) {
                return smooth(seed).next(type);
            }
        }
        return null;
    }

    private static List<String> problems(PlannedType type, Assembly assembly, byte[] bytes) {
        List<String> problems = new ArrayList<>(ReadBack.problems(type.plan, assembly, bytes));
        problems.addAll(ReadBack.findings(type, bytes, null));
        return problems;
    }

    /** Why the database does not take the bytes for this plan's, or null. */
    private static @Nullable String mistaken(PlannedType type, byte[] bytes) {
        View view = new View(type.database, null);
        if (type.kind() == PacketType.Kind.STRUCTURE
                || (view.wrap(bytes, 0, bytes.length) == PacketView.Result.DECODED && view.type() == type)) {
            return null;
        }
        return view.plan() == null ? view.problem() : "its bytes are taken for " + view.plan();
    }

    private byte[] accept(SimulationProfile profile, DrawnValues draws, byte[] bytes) {
        if (profile.counter != null) {
            int apid = ((bytes[0] & 7) << 8) | (bytes[1] & 0xFF);
            counters[apid] = (counters[apid] + 1) & 0x3FFF;
        }
        profile.lastDraws = draws.drawn;
        profile.made++;
        made++;
        return bytes;
    }
}
