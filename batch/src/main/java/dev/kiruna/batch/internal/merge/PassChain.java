package dev.kiruna.batch.internal.merge;

import static dev.kiruna.batch.internal.merge.CountRun.WRAP;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Chains the undated passes of an APID that nothing else relates, where they span more than a wrap. The ends that miss
 * each other by least are joined first, which among packets that repeat is also the reading that leaves out fewest.
 */
final class PassChain {
    private static final int MOST_PASSES = 300;

    /** Passes overlap more often than they leave a gap of the same length. */
    private static final int GAP_WEIGHT = 4;

    /** The head follows the tail by this step of the count, which is 0 or less where they overlap. */
    private record Joint(CountRun tail, CountRun head, int step) {
        long shift() {
            return tail.last + step - head.first;
        }
    }

    private PassChain() {}

    static void link(ApidRuns apid, RunTable table, Alignment inputs, BitSet marked, Alignment links)
            throws IOException {
        Map<Integer, CountRun> heads = new TreeMap<>();
        Map<Integer, CountRun> tails = new TreeMap<>();
        Map<Integer, Integer> groupOfInputs = new HashMap<>();
        Set<Integer> related = new HashSet<>();
        for (CountRun run : apid.runs) {
            int group = links.group(run.index);
            Integer other = groupOfInputs.putIfAbsent(inputs.group(run.input), group);
            if (other != null && other != group) {
                related.addAll(List.of(other, group));
            }
            if (run.first == links.low(run.index)) {
                heads.put(group, run);
            }
            if (run.last == links.high(run.index)) {
                tails.put(group, run);
            }
        }
        heads.keySet().removeAll(related);
        tails.keySet().removeAll(related);
        if (apid.packets <= WRAP || heads.size() < 2 || heads.size() > MOST_PASSES) {
            return;
        }
        // A longer gap is too likely to be found by chance between some two of the ends.
        int longestGap = WRAP / (8 * heads.size() * heads.size());
        List<Joint> joints = new ArrayList<>();
        for (CountRun tail : tails.values()) {
            for (CountRun head : heads.values()) {
                int gap = CountRun.count(head.first - tail.last - 1);
                if (gap <= longestGap) {
                    joints.add(new Joint(tail, head, gap + 1));
                } else if (WRAP - gap <= Math.min(span(links, tail), span(links, head))
                        && !(marked.get(tail.input) && marked.get(head.input) && WRAP - gap > ApidRuns.LONGEST_STEP)) {
                    joints.add(new Joint(tail, head, gap + 1 - WRAP));
                }
            }
        }
        joints.sort(Comparator.comparingInt(
                joint -> joint.step() > 0 ? GAP_WEIGHT * (joint.step() - 1) : 1 - joint.step()));
        for (Joint joint : joints) {
            CountRun tail = joint.tail();
            CountRun head = joint.head();
            boolean open = links.group(tail.index) != links.group(head.index)
                    && links.high(tail.index) == tail.last
                    && links.low(head.index) == head.first;
            if (open && (joint.step() > 0 || agrees(joint, table))) {
                links.join(tail.index, joint.shift(), head.index, 0);
                apid.remarks.add(ApidRuns.Remark.ORDER);
            }
        }
    }

    private static long span(Alignment links, CountRun run) {
        return links.high(run.index) - links.low(run.index) + 1;
    }

    private static boolean agrees(Joint joint, RunTable table) throws IOException {
        RunTable.Likeness likeness = new RunTable.Likeness();
        CountRun tail = joint.tail();
        table.compare(tail, tail.last + joint.step(), tail.last, joint.head(), joint.shift(), likeness);
        return likeness.same > 0 && likeness.different == 0;
    }
}
