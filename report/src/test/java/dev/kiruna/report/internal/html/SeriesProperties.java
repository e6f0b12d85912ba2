package dev.kiruna.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SeriesProperties {
    private static PlotSeries thinned(double[] values, int most) {
        PlotSeries series = new PlotSeries(true);
        for (int i = 0; i < values.length; i++) {
            series.add(values[i], 10.0 * i, i, 0);
            if (i % 37 == 0) {
                series.thinTo(most);
            }
        }
        series.finish();
        series.thinTo(most);
        return series;
    }

    @Property(seed = "1", tries = 200)
    void thinningKeepsOnlyTruePointsInOrderWithBothEndsAndBothExtremes(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 5000) int count,
            @ForAll @IntRange(min = 4, max = 300) int most,
            @ForAll @IntRange(min = 1, max = 100_000) int levels) {
        double[] values =
                new Random(seed).ints(count, 0, levels).asDoubleStream().toArray();

        PlotSeries series = thinned(values, most);

        int[] kept = IntStream.range(0, series.size())
                .map(i -> (int) series.position(i))
                .toArray();
        assertThat(kept)
                .hasSizeLessThanOrEqualTo(most)
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(0)
                .endsWith(count - 1);
        assertThat(IntStream.range(0, kept.length))
                .allMatch(i -> series.value(i) == values[kept[i]] && series.time(i) == 10.0 * kept[i]);
        assertThat(IntStream.of(kept).mapToDouble(i -> values[i]).toArray())
                .contains(
                        Arrays.stream(values).min().orElseThrow(),
                        Arrays.stream(values).max().orElseThrow());
    }

    @Property(seed = "1", tries = 50)
    void spikesThatLieApartAllSurvive(@ForAll long seed) {
        Random random = new Random(seed);
        double[] values = random.doubles(20_000).toArray();
        double[] spikes =
                IntStream.range(0, 10).mapToDouble(i -> i % 2 == 0 ? 2 + i : -i).toArray();
        IntStream.range(0, 10).forEach(i -> values[i * 2000 + random.nextInt(1000)] = spikes[i]);

        PlotSeries series = thinned(values, 200);

        assertThat(IntStream.range(0, series.size()).mapToDouble(series::value).toArray())
                .contains(spikes);
    }

    @Property(seed = "1", tries = 20)
    void aStepInALongSeriesKeepsItsExactPlace(@ForAll @IntRange(min = 100, max = 9000) int step) {
        PlotSeries series = thinned(
                IntStream.range(0, 10_000).mapToDouble(i -> i < step ? 0 : 1).toArray(), 200);

        assertThat(series.isThinned()).isFalse();
        assertThat(IntStream.range(0, series.size())
                        .mapToDouble(series::position)
                        .toArray())
                .endsWith(step - 1, step, 9999);
    }
}
