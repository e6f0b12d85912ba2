package dev.kiruna.report;

import dev.kiruna.core.Database;
import dev.kiruna.report.internal.html.ManualPage;
import java.io.IOException;
import java.io.OutputStream;

/** A database's manual: one searchable HTML page that works offline. */
public final class Manual {
    private Manual() {}

    /**
     * Writes the page, and leaves the stream open.
     *
     * @throws IllegalArgumentException if the database joins several, each of which has a manual of its own
     */
    public static void write(Database database, OutputStream out) throws IOException {
        ManualPage.write(database, out);
    }
}
