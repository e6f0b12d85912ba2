package dev.kiruna.report.internal.show;

import java.util.List;

/** Lays out a {@link DatabaseListing}. The text is the database's own, and may hold any character. */
public interface Sheet {
    /** A name, and the rest of its line. */
    void title(String name, String rest);

    /** A value under its key, which may be empty. An empty value is left out. */
    void property(String key, String value);

    /** A value that takes a line for each entry. */
    void list(String key, List<String> entries);

    void table(List<List<Object>> rows, String... headings);

    void blankLine();
}
