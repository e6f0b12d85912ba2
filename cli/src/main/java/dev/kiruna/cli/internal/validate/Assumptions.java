package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The table of what verdicts assume, each sentence with the commands that it is for. */
final class Assumptions {
    /** Beyond so many different sentences the table starts afresh, and a sentence may get a second row. */
    private static final int MOST_GATHERED = 10_000;

    private final Map<String, IndexRuns> gathered = new LinkedHashMap<>();
    private final Columns table = new Columns("FOR #", "VALID ONLY ON THESE ASSUMPTIONS");

    /** The indices come in ascending order. */
    void add(String sentence, long index) {
        if (gathered.size() == MOST_GATHERED && !gathered.containsKey(sentence)) {
            moveToTable();
        }
        gathered.computeIfAbsent(sentence, any -> new IndexRuns()).add(index);
    }

    void print(Console console) {
        console.print(gathered.isEmpty() ? "" : "\n");
        moveToTable();
        table.print(console);
    }

    private void moveToTable() {
        gathered.forEach((sentence, runs) -> table.add(runs, sentence));
        gathered.clear();
    }

    /** Such as {@code 0-3, 7 and 20 more}. */
    private static final class IndexRuns {
        private static final int MOST_LISTED = 24;

        private final List<String> listed = new ArrayList<>();
        private long count;
        private long from;
        private long to;

        void add(long index) {
            if (count == 0 || index > to + 1) {
                listCurrent(listed);
                count++;
                from = index;
            }
            to = index;
        }

        private void listCurrent(List<String> runs) {
            if (count > 0 && count <= MOST_LISTED) {
                runs.add(from == to ? Long.toString(from) : from + "-" + to);
            }
        }

        @Override
        public String toString() {
            List<String> runs = new ArrayList<>(listed);
            listCurrent(runs);
            return String.join(", ", runs) + (count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "");
        }
    }
}
