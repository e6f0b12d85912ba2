package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * A stretch of lines that is spelled type by type, and then copied in order. Where many types take turns, their keys,
 * labels and columns do not fit the processor's cache together. For one thread.
 */
final class GroupedLines {
    /** The most lines in a stretch. */
    static final int LINES = 768;

    /** The lines beyond this much text are spelled in their turn. */
    private static final int MOST_BYTES = 3 << 19;

    /** Room for the line that passes that limit, so that the text seldom grows. */
    private static final int SLACK_BYTES = 64 << 10;

    private static final int NONE = -1;

    private final Bytes text = new Bytes();
    private final Map<JsonLine, Integer> firstLines = new IdentityHashMap<>();

    /** For each line: the next of its type, and its place in the text. */
    private final int[] following = new int[LINES];

    private final int[] starts = new int[LINES];
    private final int[] ends = new int[LINES];

    /** Takes the table of each line, in the order of the input. */
    void spell(List<JsonLine> stretch, byte[] fileMember) {
        for (int line = stretch.size() - 1; line >= 0; line--) {
            Integer next = firstLines.put(stretch.get(line), line);
            following[line] = next == null ? NONE : next;
        }
        text.clear();
        text.reserve(MOST_BYTES + SLACK_BYTES);
        Arrays.fill(starts, 0, stretch.size(), NONE);
        for (int first : firstLines.values()) {
            for (int line = first; line != NONE && text.length() < MOST_BYTES; line = following[line]) {
                starts[line] = text.length();
                stretch.get(line).writeNext(fileMember, text);
                ends[line] = text.length();
            }
        }
        firstLines.clear();
    }

    /** Copies a line of the stretch; false if it is still to be spelled. */
    boolean copy(int line, Bytes out) {
        if (starts[line] == NONE) {
            return false;
        }
        out.put(text.array(), starts[line], ends[line] - starts[line]);
        return true;
    }
}
