package dev.kiruna.batch.internal.merge;

import static dev.kiruna.batch.internal.merge.Passes.DATED;
import static dev.kiruna.batch.internal.merge.Passes.UNDATED;
import static dev.kiruna.batch.internal.merge.Passes.join;
import static dev.kiruna.batch.internal.merge.Passes.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.batch.MergeSummary;
import dev.kiruna.batch.MergeSummary.RemainingGap;
import dev.kiruna.batch.internal.merge.Passes.Merged;
import dev.kiruna.batch.internal.merge.Passes.Tm;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.codecs.stream.StreamOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    private static List<Tm> lively(int from, int to) {
        return range(from, to, i -> new Tm(1, i, i, i * 31));
    }

    private static List<Tm> constant(int from, int to) {
        return range(from, to, i -> new Tm(1, i, 7, 7));
    }

    private static StreamOptions options(boolean dated) {
        return dated ? DATED : UNDATED;
    }

    private static MergeSummary assertMerge(StreamOptions options, List<List<Tm>> passes, List<Tm> expected) {
        Merged merged = Passes.merge(options, passes);
        assertThat(Passes.difference(merged.packets(), expected)).isEmpty();
        assertThat(merged.summary().written() + merged.summary().duplicates())
                .isEqualTo(passes.stream().mapToLong(List::size).sum());
        return merged.summary();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void leavesOutWhatOneFileRepeats(boolean dated) {
        MergeSummary summary = assertMerge(options(dated), List.of(join(lively(5, 8), lively(6, 9))), lively(5, 9));
        assertThat(summary.missing()).isZero();
        assertThat(summary.remarks()).isEmpty();
        assertThat(assertMerge(options(dated), List.of(join(constant(5, 8), constant(6, 9))), constant(5, 9))
                        .doubtful())
                .isZero();
        assertMerge(options(dated), List.of(join(constant(5, 6000), constant(5, 6000))), constant(5, 6000));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keepsBothPacketsOfAConflict(boolean dated) {
        List<Tm> other = List.of(new Tm(1, 6, 6, -1));
        List<Tm> expected = join(lively(0, 7), other, lively(7, 12));
        for (List<List<Tm>> passes : List.of(
                List.of(lively(0, 10), join(lively(4, 6), other, lively(7, 12))),
                List.of(lively(0, 12), other),
                List.of(expected))) {
            MergeSummary summary = assertMerge(options(dated), passes, expected);
            assertThat(summary.conflicts()).isOne();
            assertThat(summary.gaps()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ordersPassesThatDoNotOverlapAndListsTheGaps(boolean dated) {
        MergeSummary summary = assertMerge(
                options(dated),
                List.of(lively(16_500, 16_600), lively(16_000, 16_100), lively(16_300, 16_380)),
                join(lively(16_000, 16_100), lively(16_300, 16_380), lively(16_500, 16_600)));
        assertThat(summary.gaps()).containsExactly(new RemainingGap(1, 16_099, 200), new RemainingGap(1, 16_379, 120));
        assertThat(summary.remarks()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keepsPacketsThatAreAlikeOnlyBecauseTheCountWrapped(boolean dated) {
        List<Tm> stream = constant(0, 40_000);
        assertThat(assertMerge(options(dated), List.of(stream), stream).conflicts())
                .isZero();
        assertMerge(options(dated), List.of(stream, stream), stream);
        assertMerge(options(dated), List.of(constant(10_000, 20_000), constant(0, 10_000)), constant(0, 20_000));
        List<Tm> holed = join(constant(0, 20_000), constant(20_500, 30_000), constant(41_000, 50_000));
        assertMerge(options(dated), List.of(holed), holed);
        List<Tm> counting = range(0, 60_000, i -> new Tm(1, i, 7, i & 0x3FFF));
        List<Tm> holedCounting = join(counting.subList(0, 20_000), counting.subList(20_500, 60_000));
        assertMerge(options(dated), List.of(holedCounting), holedCounting);
    }

    @Test
    void saysWhereConstantDataHideTheOverlap() {
        MergeSummary summary =
                assertMerge(UNDATED, List.of(constant(15_000, 40_000), constant(0, 20_000)), constant(0, 40_000));
        assertThat(summary.doubtful()).isEqualTo(5000);
        assertThat(summary.remarks()).anyMatch(remark -> remark.contains("APID 1") && remark.contains("no duplicates"));
        assertMerge(
                UNDATED,
                List.of(constant(25_000, 45_000), constant(0, 12_000), constant(11_500, 25_100)),
                constant(0, 45_000));
        List<Tm> first = constant(0, 10_000);
        List<Tm> second = constant(10_100, 20_000);
        assertMerge(UNDATED, List.of(second, first), join(first, second));
    }

    @Test
    void keepsAFileWhoseCountAndDataStandStill() {
        List<Tm> stream = range(0, 500, i -> new Tm(1, 0, 7, 7));
        assertThat(assertMerge(UNDATED, List.of(stream), stream).doubtful()).isZero();
    }

    @Test
    void losesNoPacketWithoutDoubt() {
        List<Tm> counting = range(0, 20_000, i -> new Tm(1, i, 7, i & 0x3FFF));
        List<Tm> checked = range(0, 22_000, i -> Passes.withCrc(new Tm(1, i, 7, 0)));
        List<Tm> beside = range(0, 34_000, i -> i % 2 == 0 ? new Tm(9, i / 2, 7, 7) : new Tm(1, i / 2, i, i));
        for (List<List<Tm>> passes : List.of(
                List.of(constant(0, 10_000), constant(20_000, 26_000)),
                List.of(constant(0, 16_384), constant(16_384, 32_768)),
                List.of(join(constant(0, 500), constant(0, 300))),
                List.of(join(constant(0, 50), range(0, 50, i -> new Tm(1, 50, 7, 7)))),
                List.of(counting.subList(0, 10_000), counting.subList(10_000, 20_000)),
                List.of(checked.subList(0, 10_000), checked.subList(12_000, 22_000)),
                List.of(beside.subList(0, 1000), beside.subList(33_000, 34_000)))) {
            MergeSummary summary = Passes.merge(UNDATED, passes).summary();
            assertThat(summary.duplicates() == 0 || summary.doubtful() > 0)
                    .as("%s", summary)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keepsConstantPacketsOfPassesThatAnotherApidShowsToBeApart(boolean dated) {
        List<Tm> stream = range(0, 60_000, i -> i % 2 == 0 ? new Tm(9, i / 2, 7, 7) : new Tm(1, i / 2, i, i));
        for (int length : new int[] {1000, 20_000}) {
            List<Tm> first = stream.subList(0, length);
            List<Tm> second = stream.subList(33_000, 33_000 + length);
            MergeSummary summary =
                    Passes.merge(options(dated), List.of(first, second)).summary();
            assertThat(summary.written()).isEqualTo(2 * length);
        }
        List<List<Tm>> passes =
                List.of(stream.subList(0, 8000), stream.subList(28_000, 32_000), stream.subList(31_000, 40_000));
        assertThat(Passes.merge(options(dated), passes).summary().written()).isGreaterThanOrEqualTo(20_000);
    }

    @Test
    void countsTheWholeWrapsOfAGapWhereTheRateBearsThemOut() {
        List<Tm> first = lively(0, 1000);
        MergeSummary summary =
                Passes.merge(DATED, List.of(lively(41_000, 42_000), first)).summary();
        assertThat(summary.gaps()).containsExactly(new RemainingGap(1, 999, 40_000));

        summary = Passes.merge(DATED, List.of(first, range(1100, 1200, i -> new Tm(1, i, 40_000 + i, i))))
                .summary();
        assertThat(summary.missing()).isEqualTo(100);
        assertThat(summary.remarks()).singleElement().asString().contains("whole wraps");
    }

    @Test
    void chainsLongPassesByTheirShortGaps() {
        List<Tm> first = lively(0, 20_000);
        List<Tm> second = lively(20_010, 31_000);
        List<Tm> third = lively(31_050, 50_000);
        assertThat(assertMerge(UNDATED, List.of(third, first, second), join(first, second, third))
                        .missing())
                .isEqualTo(60);
    }

    @Test
    void keepsPassesOfDifferentWrapsApartAndSaysThatTheirOrderIsAGuess() {
        List<Tm> first = lively(100, 200);
        List<Tm> second = lively(16_384 + 150, 16_384 + 250);
        MergeSummary summary = assertMerge(UNDATED, List.of(first, second), join(first, second));
        assertThat(summary.conflicts()).isZero();
        assertThat(summary.remarks()).anyMatch(remark -> remark.contains("order"));

        summary = assertMerge(DATED, List.of(second, first), join(first, second));
        assertThat(summary.gaps()).containsExactly(new RemainingGap(1, 199, 16_334));
        assertThat(summary.remarks()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void partsPlaybackFromTheRealTimeAroundIt(boolean dated) {
        List<Tm> stream = lively(0, 36_000);
        List<Tm> file = new ArrayList<>();
        for (int i = 0; i < 6000; i++) {
            file.add(stream.get(30_000 + i));
            file.addAll(stream.subList(5 * i + 200, 5 * i + 205));
        }
        MergeSummary summary = assertMerge(options(dated), List.of(file, lively(0, 300)), stream);
        assertThat(summary.gaps()).isEmpty();
    }

    @Test
    void followsAClockThatJumpsWithoutFindingGaps() {
        List<Tm> stream = range(0, 30_000, i -> new Tm(1, i, i < 9000 ? 5000 + i : i < 20_000 ? i - 9000 : 9 * i, 1));
        List<Tm> byTime = new ArrayList<>(stream);
        byTime.sort(Comparator.comparingInt(Tm::seconds));
        for (int cut : new int[] {8000, 9000, 9500}) {
            MergeSummary summary = assertMerge(
                    DATED,
                    List.of(stream.subList(cut, 30_000), stream.subList(0, cut), stream.subList(100, 200)),
                    byTime);
            assertThat(summary.gaps()).isEmpty();
            assertThat(summary.conflicts()).isZero();
        }
        List<Tm> before = stream.subList(8000, 9000);
        List<Tm> after = stream.subList(9010, 9500);
        assertThat(assertMerge(DATED, List.of(join(before, after)), join(after, before))
                        .gaps())
                .containsExactly(new RemainingGap(1, 8999, 10));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void takesARestartOfTheCountForNoGap(boolean dated) {
        List<Tm> stream = range(0, 800, i -> new Tm(1, i < 500 ? i : i - 500, i, i));
        MergeSummary summary = assertMerge(options(dated), List.of(stream.subList(400, 800), stream), stream);
        assertThat(summary.missing()).isZero();
        assertThat(summary.conflicts()).isZero();
        assertThat(summary.remarks()).anyMatch(remark -> remark.contains("restarts"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void mergesPassesWhoseCountIsStuck(boolean dated) {
        List<Tm> stream = range(0, 900, i -> new Tm(1, 0, i, i));
        assertMerge(options(dated), List.of(stream.subList(400, 900), stream.subList(0, 500)), stream);
        List<Tm> toggling = range(0, 900, i -> new Tm(3, 0, 1, i % 3));
        assertMerge(options(dated), List.of(toggling, toggling), toggling);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void joinsPassesThatShareNoPacketButInterleave(boolean dated) {
        List<Tm> stream = lively(16_000, 17_000);
        List<Tm> even = range(0, 500, i -> stream.get(2 * i));
        List<Tm> odd = range(0, 500, i -> stream.get(2 * i + 1));
        assertThat(assertMerge(options(dated), List.of(odd, even), stream).gaps())
                .isEmpty();
    }

    @Test
    void keepsCommandsApartFromTelemetryOfTheSameApid() {
        List<Tm> stream = range(0, 200, i -> new Tm(i % 2 == 0 ? 9 : 0x1009, i / 2, 0, i));
        assertThat(assertMerge(UNDATED, List.of(stream, stream), stream).conflicts())
                .isZero();
    }

    @Test
    void takesUndatedPacketsIntoTheWindowOfTheirNeighboursAndFindsNoGapAtItsEdges() {
        List<Tm> stream = range(0, 600, i -> new Tm(new int[] {1, 3, 9}[i % 3], i / 3, i / 3, i));
        PacketFilter minute = PacketFilter.parse("2020-01-01T00:01", "2020-01-01T00:02", List.of(), Passes.DATABASE);

        Merged merged = Passes.merge(DATED, minute, 64, List.of(stream.subList(200, 600), stream.subList(0, 230)));

        assertThat(merged.packets()).isEqualTo(stream.subList(180, 360));
        assertThat(merged.summary().gaps()).isEmpty();
        assertThat(merged.summary().duplicates()).isEqualTo(30);
        assertThat(merged.summary().leftOut()).isEqualTo(420);
    }

    @Test
    void takesEmptyInputs() {
        assertMerge(UNDATED, List.of(), List.of());
        assertMerge(UNDATED, List.of(List.of(), lively(0, 5), List.of()), lively(0, 5));
    }
}
