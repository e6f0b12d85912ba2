package dev.kiruna.core.internal.validate;

import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.time.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The commands that wait on board for their release, in one validator's sequence. */
final class OnboardSchedule {
    /** Longer than any effect lasts. */
    private static final Duration LULL = Duration.ofDays(36_525);

    private static final String LATE =
            "The sequence has no date, so time-tagged commands are taken to be released after all others, when their effects have ended.";

    private final Timeline<Activity> timeline;
    private final Set<Activity> waiting = new LinkedHashSet<>();

    /** Those with a date, while the sequence has none. */
    private final List<Activity> undated = new ArrayList<>();

    /** Those that the last forecast saw fail. */
    private final Set<Activity> doomed = new HashSet<>();

    /** The verdicts at release, where somebody will ask for them. */
    private @Nullable Map<Activity, Verdict> results;

    /** Whether the sequence has been given a date only to release what was left. */
    private boolean late;

    /** The time of the last telemetry, which a sequence without a date comes after. */
    private @Nullable Timestamp reached;

    OnboardSchedule(Timeline<Activity> timeline) {
        this.timeline = timeline;
    }

    OnboardSchedule(OnboardSchedule original, Timeline<Activity> timeline) {
        this(timeline);
        waiting.addAll(original.waiting);
        undated.addAll(original.undated);
        doomed.addAll(original.doomed);
        reached = original.reached;
    }

    void reached(Timestamp time) {
        reached = time;
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    void keepResults() {
        results = results == null ? new HashMap<>() : results;
    }

    /** One whose time is not known is never released. */
    void add(Activity activity) {
        Duration delay = activity.release.delay();
        Optional<Duration> due = delay != null ? Optional.of(timeline.now().plus(delay)) : due(activity);
        if (delay != null || activity.release.date() != null) {
            waiting.add(activity);
            due.ifPresentOrElse(time -> timeline.add(time, activity), () -> undated.add(activity));
        }
    }

    private Optional<Duration> due(Activity activity) {
        Timestamp date = activity.release.date();
        return date == null ? Optional.empty() : timeline.timeOf(date.toInstant());
    }

    /** Queues what waited for the sequence to have a date. */
    void dated() {
        List<Activity> all = List.copyOf(undated);
        undated.clear();
        all.forEach(this::add);
    }

    /** Gives a sequence without a date that of its first release, once all else is over. Returns whether there is one. */
    boolean dateByFirstRelease(CommandValidator validator) {
        Optional<Instant> first = undated.stream()
                .map(activity -> Objects.requireNonNull(activity.release.date()).toInstant())
                .min(Comparator.naturalOrder());
        if (first.isPresent()) {
            validator.elapse(LULL);
            timeline.date(first.get());
            late = true;
            dated();
        }
        return first.isPresent();
    }

    /** Takes a command off the schedule. The supplier checks it, and lets it take effect. */
    void release(Activity activity, Supplier<Verdict> run) {
        waiting.remove(activity);
        doomed.remove(activity);
        Timestamp date = activity.release.date();
        boolean past =
                due(activity).filter(time -> time.compareTo(timeline.now()) < 0).isPresent()
                        || (late && date != null && reached != null && date.compareTo(reached) < 0);
        Verdict verdict = past ? CommandValidator.refusal("its release time has passed", null) : run.get();
        if (results != null) {
            results.put(activity, verdict);
        }
    }

    /** Completes a verdict by those of its commands: at their release, or else without state. */
    Verdict settle(Verdict verdict) {
        List<Activity> held = Findings.pendingOf(verdict);
        if (held.isEmpty()) {
            return verdict;
        }
        boolean assumesLate = late && held.stream().anyMatch(activity -> activity.release.date() != null);
        return Findings.holding(
                verdict, held, this::resultOf, Findings.Blame.RELEASE, assumesLate ? List.of(LATE) : List.of());
    }

    private Verdict resultOf(Activity activity) {
        return settle(results == null ? activity.unreleased : results.getOrDefault(activity, activity.unreleased));
    }

    /** The commands of earlier verdicts that fail in a copy which has run to its end, and did not last time. */
    List<String> newlyDoomed(OnboardSchedule future, Verdict latest) {
        Set<Activity> own = Set.copyOf(Findings.pendingOf(latest));
        List<String> warnings = new ArrayList<>();
        for (Activity activity : waiting) {
            Verdict result = future.resultOf(activity);
            if (result.isValid()) {
                doomed.remove(activity);
            } else if (doomed.add(activity) && !own.contains(activity)) {
                warnings.add("an earlier command's " + activity + " will now fail: "
                        + result.findings().get(0).message());
            }
        }
        return warnings;
    }
}
