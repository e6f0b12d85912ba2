package dev.kiruna.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH benchmarks in processes that take turns, so that a change in the machine's speed meets them all. */
final class Turns {
    private static final int ROUNDS = 3;

    /**
     * A benchmark with its parameters.
     *
     * @param warmUps the iterations that it needs before it is measured
     * @param close whether its ratio is so near a target that even a quick run gives it every round
     */
    record Case(String benchmark, Map<String, String> parameters, int warmUps, boolean close) {}

    /** The medians of a case's processes: operations a second, and bytes allocated for each. */
    record Figures(double rate, double bytes) {}

    private final boolean quick;

    Turns(boolean quick) {
        this.quick = quick;
    }

    /** The figures of each case, in their order. */
    List<Figures> measure(List<Case> cases) throws RunnerException {
        List<List<Figures>> rounds = new ArrayList<>();
        cases.forEach(next -> rounds.add(new ArrayList<>()));
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < cases.size(); i++) {
                if (!quick || round == ROUNDS / 2 || cases.get(i).close()) {
                    rounds.get(i).add(once(cases.get(i)));
                }
            }
        }
        return rounds.stream()
                .map(all -> new Figures(median(all, Figures::rate), median(all, Figures::bytes)))
                .toList();
    }

    private static double median(List<Figures> all, ToDoubleFunction<Figures> figure) {
        return all.stream().mapToDouble(figure).sorted().toArray()[all.size() / 2];
    }

    /** The rate is that of the median iteration, which a disturbed one does not move. */
    private Figures once(Case next) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include("benchmarks\\." + next.benchmark() + "$")
                .forks(1)
                .warmupIterations(next.warmUps())
                .warmupTime(TimeValue.milliseconds(quick ? 600 : 1000))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(quick ? 250 : 1000))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        next.parameters().forEach((name, value) -> options.param(name, value));
        RunResult result = new Runner(options.build()).runSingle();
        return new Figures(
                result.getPrimaryResult().getStatistics().getPercentile(50),
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }
}
