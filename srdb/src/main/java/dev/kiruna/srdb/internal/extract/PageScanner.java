package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.extract.Printout.CurvePages;
import dev.kiruna.srdb.internal.extract.Printout.PacketPages;
import dev.kiruna.srdb.internal.extract.Printout.Remark;
import dev.kiruna.srdb.internal.load.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts the lines of a document into a {@link Printout}. Text outside the extract's pages is passed over. */
final class PageScanner {
    private static final int MAX_LINE_CHARS = 4_000;
    private static final Pattern MARKUP = Pattern.compile("\\*\\*|</?[a-z]{1,6}>|\\\\(?=\\p{Punct})|^ *+(#++|-) ");
    private static final Pattern COLUMNS = Pattern.compile("\\s*+Name *+\tDescription *+\tServ.*");
    private static final Pattern HEADING = Pattern.compile(" *+[A-Za-z][^\t]*+\t.*\\d *+\t *+(FIXED|VAR_\\w++) *+\t.*");
    private static final Pattern PAGE = Pattern.compile("Page: *+(\\d{1,6}) of (\\d{1,6})");
    private static final Pattern CURVE = Pattern.compile("Name:\\s*+(\\S++)\\s*+(?:Descr:)?(.*)");
    private static final Pattern UNIT = Pattern.compile("Unit:\\s*+(.*?)(?:\\bX\\s++Y\\b.*)?");
    private static final Pattern REFERENCE = Pattern.compile("[A-Z][A-Z0-9]{7}\\s.*");
    private static final Pattern ENTRY = Pattern.compile("[-+]?\\.?\\d.*");
    private static final Pattern END = Pattern.compile("Summary|\\d++(?:\\.\\d++){2,6} [A-Za-z].*");
    private static final Pattern FURNITURE = Pattern.compile(
            "[-\\s]*+|.*SRDB Database Extract.*|TM Packets Structure"
                    + "|(Date|Comment/Unit|Database|Rel\\./Iss|Modelname|Referenced by)\\b.*|Rank\\s++Pos.*|From\\s++To\\s++Text|X\\s++Y");

    private final Printout printout = new Printout(new ArrayList<>(), new ArrayList<>());
    private @Nullable PacketPages packet;
    private @Nullable CurvePages curve;
    private boolean inCurves;
    private boolean numerical;
    private boolean headingFollows;
    private int page;
    /** The last line that was not understood, which may turn out to be the mission's name above a page's title. */
    private @Nullable PrintedLine stray;
    /** Where to remark on entries that belong to a curve whose start is lost. */
    private @Nullable List<Remark> orphans;

    private PageScanner() {}

    static Printout scan(BufferedReader reader, String file, Problems problems) throws IOException {
        PageScanner scanner = new PageScanner();
        int number = 0;
        for (String text = reader.readLine(); text != null; text = reader.readLine()) {
            scanner.take(new PrintedLine(new Origin(file, ++number), plain(text), problems));
        }
        scanner.remarkOnStray();
        return scanner.printout;
    }

    /** Whether this line proves that a file holds an extract. */
    static boolean startsAPacket(String text) {
        if (text.indexOf('\t') < 0) {
            return false;
        }
        String plain = plain(text);
        return COLUMNS.matcher(plain).matches() || HEADING.matcher(plain).matches();
    }

    private static String plain(String text) {
        // Only prose is this long, and the patterns would be slow on it.
        String brief = text.length() > MAX_LINE_CHARS ? "(a line of " + text.length() + " characters)" : text;
        return MARKUP.matcher(brief.replace('\u00a0', ' ').replace('\u2212', '-'))
                .replaceAll("");
    }

    private void take(PrintedLine line) {
        String text = line.text().strip();
        if (text.contains("SRDB Database Extract")) {
            stray = null;
        } else if (!text.isEmpty()) {
            remarkOnStray();
        }
        Matcher pageNumber = PAGE.matcher(text);
        if (text.endsWith("Calibration Curves")) {
            packet = null;
            inCurves = true;
            numerical = text.contains("Numerical");
        } else if (pageNumber.matches()) {
            turnPage(line, Integer.parseInt(pageNumber.group(1)));
        } else if (COLUMNS.matcher(text).matches()) {
            headingFollows = true;
        } else if (FURNITURE.matcher(text).matches()) {
            inCurves &= !text.endsWith("TM Packets Structure");
        } else if (headingFollows || HEADING.matcher(line.text()).matches()) {
            heading(line);
        } else if (END.matcher(text).matches()) {
            packet = null;
            curve = null;
            orphans = null;
            inCurves = false;
        } else if (!inCurves && packet != null && line.text().contains("\t")) {
            packet.runs().get(packet.runs().size() - 1).add(line);
        } else if (!curveLine(line, text)) {
            stray = line;
        }
    }

    private void remarkOnStray() {
        List<Remark> remarks = packet != null ? packet.remarks() : curve != null ? curve.remarks : null;
        if (stray != null && remarks != null) {
            remarks.add(new Remark(stray.origin(), "skipped a line that is no row or entry: " + stray.quoted()));
        }
        stray = null;
    }

    private void turnPage(PrintedLine line, int next) {
        boolean lost = next > page + 1 && page > 0;
        if (lost && packet != null) {
            packet.runs().add(new ArrayList<>());
        }
        if (lost && inCurves && curve != null) {
            curve.remarks.add(new Remark(
                    line.origin(),
                    "page " + next + " follows page " + page + "; " + curve.name + " is taken to end before the gap"));
            orphans = curve.remarks;
            curve = null;
        }
        if (next == 1) {
            packet = null;
            curve = null;
            orphans = null;
        }
        page = next;
    }

    private void heading(PrintedLine line) {
        String name = line.cells().get(0).replace(" ", "");
        if (packet == null || !packet.name().equals(name)) {
            packet = new PacketPages(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            packet.runs().add(new ArrayList<>());
            printout.packets().add(packet);
        }
        packet.headings().add(line);
        headingFollows = false;
        inCurves = false;
        curve = null;
        orphans = null;
    }

    /** Takes the line if it is part of a curve. */
    private boolean curveLine(PrintedLine line, String text) {
        Matcher start = CURVE.matcher(text);
        if (start.matches()) {
            curve = new CurvePages(
                    start.group(1), line.origin(), printout.packets().size() - 1);
            curve.numerical = inCurves && numerical;
            curve.description = start.group(2).strip();
            printout.curves().add(curve);
            packet = null;
            orphans = null;
            return true;
        }
        if (curve == null) {
            if (orphans != null && ENTRY.matcher(text).matches()) {
                orphans.add(new Remark(line.origin(), "skipped the entries from here on: their curve's start is lost"));
                orphans = null;
            }
            return false;
        }
        Matcher unit = UNIT.matcher(text);
        if (unit.matches()) {
            curve.unit = unit.group(1).strip();
            curve.numerical = true;
        } else if (text.startsWith("Descr:")) {
            curve.description = text;
        } else if (ENTRY.matcher(text).matches()) {
            curve.entries.add(line);
        } else {
            return REFERENCE.matcher(text).matches();
        }
        return true;
    }
}
