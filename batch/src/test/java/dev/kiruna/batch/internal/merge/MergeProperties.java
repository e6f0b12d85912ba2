package dev.kiruna.batch.internal.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.batch.internal.merge.Passes.Merged;
import dev.kiruna.batch.internal.merge.Passes.Tm;
import dev.kiruna.batch.internal.run.PacketFilter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 20, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class MergeProperties {
    /** Up to four wraps of APID 1, with equal times. APID 9 is unknown, and its data may be constant. */
    private static List<Tm> stream(Random random, boolean withConstant) {
        int[] counts = random.ints(10, 0, 16384).toArray();
        int[] apids = {1, 1, 1, 1, 1, 1, 2, 3, 9, 9};
        int perSecond = 1 + random.nextInt(40);
        return Passes.range(0, 2000 + random.nextInt(110_000), i -> {
            int apid = i % 5000 == 4999 ? 5 : apids[random.nextInt(apids.length)];
            return apid == 9 && withConstant
                    ? new Tm(apid, counts[apid]++, 1, 1)
                    : new Tm(apid, counts[apid]++, i / perSecond, random.nextInt());
        });
    }

    /** Passes that cover the stream, each reaching so far at least into the next, and a few more that lie anywhere. */
    private static List<List<Tm>> cut(List<Tm> stream, Random random, int leastOverlap) {
        List<List<Tm>> passes = new ArrayList<>();
        int longest = stream.size() / (1 + random.nextInt(6));
        for (int from = 0; from < stream.size(); ) {
            int to = from + 100 + random.nextInt(longest);
            int overlap = leastOverlap + (random.nextBoolean() ? 0 : random.nextInt(1 << random.nextInt(16)));
            passes.add(stream.subList(from, Math.min(stream.size(), to + overlap)));
            from = to;
        }
        for (int extra = random.nextInt(3); extra > 0; extra--) {
            int from = random.nextInt(stream.size() - 100);
            passes.add(stream.subList(from, from + 100 + random.nextInt(stream.size() - from - 99)));
        }
        Collections.shuffle(passes, random);
        return passes;
    }

    private static void assertWhole(Merged merged, List<List<Tm>> passes, int packets) {
        assertThat(merged.summary().duplicates())
                .isEqualTo(passes.stream().mapToLong(List::size).sum() - packets);
        assertThat(merged.summary().conflicts()).isZero();
        assertThat(merged.summary().doubtful()).isZero();
        assertThat(merged.summary().gaps()).isEmpty();
    }

    @Property(seed = "1")
    void givesTheStreamBackFromOverlappingPasses(@ForAll long seed, @ForAll boolean dated) {
        Random random = new Random(seed);
        List<Tm> stream = stream(random, random.nextBoolean());
        List<List<Tm>> passes = cut(stream, random, 20);
        int sortRecords = 50 << random.nextInt(12);

        Merged merged = Passes.merge(dated ? Passes.DATED : Passes.UNDATED, PacketFilter.ALL, sortRecords, passes);

        assertThat(Passes.difference(merged.packets(), stream)).isEmpty();
        assertWhole(merged, passes, stream.size());
    }

    @Property(seed = "2")
    void givesTheStreamBackFromPassesThatOnlyTouch(@ForAll long seed, @ForAll boolean dated) {
        Random random = new Random(seed);
        List<Tm> stream = stream(random, false);
        List<List<Tm>> passes = cut(stream, random, random.nextInt(2));

        Merged merged = Passes.merge(dated ? Passes.DATED : Passes.UNDATED, passes);

        assertThat(Passes.difference(merged.packets(), stream)).isEmpty();
        assertWhole(merged, passes, stream.size());
    }

    @Property(seed = "3")
    void ordersEachApidWhenThePassesStandInOneFile(@ForAll long seed, @ForAll boolean dated) {
        Random random = new Random(seed);
        List<Tm> stream = stream(random, false);
        List<List<Tm>> passes = cut(stream, random, 200);
        List<Tm> file = passes.stream().flatMap(List::stream).toList();

        Merged merged = Passes.merge(dated ? Passes.DATED : Passes.UNDATED, List.of(file));

        assertEachApid(merged, stream);
        assertWhole(merged, passes, stream.size());
    }

    @Property(seed = "4")
    void fillsTheHolesOfOnePassFromAnother(@ForAll long seed, @ForAll boolean dated) {
        Random random = new Random(seed);
        List<Tm> stream = stream(random, false);
        List<List<Tm>> passes = new ArrayList<>();
        for (List<Tm> whole : cut(stream, random, 1500)) {
            List<Tm> pass = new ArrayList<>();
            for (int i = 0; i < whole.size(); i += random.nextInt(3000) == 0 ? 300 : random.nextInt(20) == 0 ? 2 : 1) {
                pass.add(whole.get(i));
            }
            passes.add(pass);
        }
        Set<Tm> received = new HashSet<>();
        passes.forEach(received::addAll);
        List<Tm> expected = stream.stream().filter(received::contains).toList();

        Merged merged = Passes.merge(dated ? Passes.DATED : Passes.UNDATED, passes);

        assertEachApid(merged, expected);
        long missing = 0;
        int[] last = {-1, -1, -1, -1, -1, -1, -1, -1, -1, -1};
        for (Tm packet : expected) {
            missing += last[packet.apid()] < 0 ? 0 : (packet.count() - last[packet.apid()] - 1) & 0x3FFF;
            last[packet.apid()] = packet.count();
        }
        assertThat(merged.summary().missing()).isEqualTo(missing);
    }

    @Property(seed = "5")
    void neverLosesOrMisordersPacketsInSilence(@ForAll long seed, @ForAll boolean oneFile) {
        Random random = new Random(seed);
        int period = new int[] {1, 3, 256, 16_384, Integer.MAX_VALUE}[random.nextInt(5)];
        int first = random.nextInt(16_384);
        List<Tm> stream = Passes.range(0, 17_000 + random.nextInt(40_000), i -> new Tm(1, first + i, 7, i % period));
        List<List<Tm>> passes = cut(stream, random, 0);

        Merged merged = Passes.merge(
                Passes.UNDATED,
                oneFile ? List.of(passes.stream().flatMap(List::stream).toList()) : passes);

        if (merged.summary().doubtful() == 0) {
            assertThat(merged.packets().size()).as("period %d", period).isGreaterThanOrEqualTo(stream.size());
        }
        if (merged.summary().remarks().isEmpty()) {
            assertThat(Passes.difference(merged.packets(), stream))
                    .as("period %d", period)
                    .isEmpty();
        }
    }

    private static void assertEachApid(Merged merged, List<Tm> stream) {
        for (int apid : new int[] {1, 2, 3, 5, 9}) {
            assertThat(Passes.difference(of(apid, merged.packets()), of(apid, stream)))
                    .as("%s", merged.summary().remarks())
                    .isEmpty();
        }
    }

    private static List<Tm> of(int apid, List<Tm> packets) {
        return packets.stream().filter(packet -> packet.apid() == apid).toList();
    }
}
