package dev.kiruna.srdb.internal.xtce.xml;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.TextFile;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Which file an {@code xi:include} may read, and the limits that hold over all the files of one database. */
final class XmlIncludes {
    static final int MAX_FILES = 10_000;
    static final int MAX_CHAIN = 64;

    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]++:|//");
    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:");

    private final Problems problems;
    private final List<Path> open = new ArrayList<>();
    private final Set<Path> included = new HashSet<>();
    private int files;
    private long bytes;
    private int elements;

    XmlIncludes(Problems problems) {
        this.problems = problems;
    }

    /** A copy of the counts, for a reading that only measures. */
    XmlIncludes trial() {
        XmlIncludes trial = new XmlIncludes(problems);
        trial.files = files;
        trial.bytes = bytes;
        trial.elements = elements;
        return trial;
    }

    /** The real paths of the files that another has included. */
    Set<Path> included() {
        return included;
    }

    /** Counts an element, and returns how many there are now. */
    int countElement() {
        return ++elements;
    }

    /** Starts a file, which is counted each time that it is read. */
    void enter(Path file, Origin namedAt) throws IOException {
        Path real = file.toRealPath();
        if (open.contains(real)) {
            throw problems.fatal(namedAt, "a cycle: " + file + " includes itself through this file");
        }
        bytes += Files.size(file);
        if (++files > MAX_FILES || open.size() >= MAX_CHAIN || (files > 1 && bytes > TextFile.MAX_BYTES)) {
            throw problems.fatal(
                    namedAt,
                    "with each include written out, a database can have at most " + MAX_FILES + " files of "
                            + (TextFile.MAX_BYTES >> 20) + " MiB in all, " + MAX_CHAIN + " levels deep");
        }
        if (!open.isEmpty()) {
            included.add(real);
        }
        open.add(real);
    }

    void leave() {
        open.remove(open.size() - 1);
    }

    /** The file that this element of another names. */
    Path target(Xml include, Path from) {
        String href = include.get("href", "").strip();
        if (include.get("xpointer") != null || include.get("fragid") != null || href.contains("#")) {
            throw refusal(include, "Kiruna includes only whole files, and takes no xpointer or fragment");
        }
        if (!include.get("parse", "xml").equals("xml")) {
            throw refusal(include, "Kiruna includes only XML, not parse=\"" + include.get("parse") + "\"");
        }
        if (href.isEmpty()) {
            throw problems.fatal(include.origin(), "xi:include has no href");
        }
        if (SCHEME.matcher(href).lookingAt()) {
            throw refusal(include, "Kiruna opens no URL; put the file beside this one and give its relative path");
        }
        try {
            String path = URLDecoder.decode(href.replace("+", "%2B"), StandardCharsets.UTF_8);
            if (ABSOLUTE.matcher(path).lookingAt()) {
                throw refusal(include, "the path is absolute; give it relative to this file");
            }
            return from.resolveSibling(path);
        } catch (IllegalArgumentException e) {
            throw refusal(include, "this is no path; a % in a name is written %25");
        }
    }

    DatabaseException refusal(Xml include, String reason) {
        return problems.fatal(include.origin(), "cannot include " + include.get("href", "a part") + ": " + reason);
    }
}
