package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import java.util.Arrays;
import java.util.List;

/** A line of the extract, without its markup. */
record PrintedLine(Origin origin, String text, Problems problems) {
    void error(String message) {
        problems.error(origin, message);
    }

    void warn(String message) {
        problems.warn(origin, message);
    }

    /** The cells between tabs, trimmed. */
    List<String> cells() {
        return Arrays.stream(text.split("\t", -1)).map(String::strip).toList();
    }

    String quoted() {
        return '"' + text.strip().replace("\t", " | ") + '"';
    }
}
