package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.internal.extract.Printout.PacketPages;
import dev.kiruna.srdb.internal.load.Loader;
import dev.kiruna.srdb.internal.load.Located;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Loads an SRDB extract, alone or inside a longer document, and warns of each repair.
 *
 * @param locate finds the database that holds the header
 */
public record ExtractLoader(Function<String, Located> locate) implements Loader {
    private static final String HEADER = "header";
    private static final String COUNTER = "counter";

    @Override
    public String format() {
        return "SRDB extract";
    }

    @Override
    public boolean accepts(Path path, String head) throws IOException {
        if (head.length() < TextFile.HEAD_CHARS || head.indexOf('\0') >= 0) {
            return head.lines().anyMatch(PageScanner::startsAPacket);
        }
        // The extract may be the annex of a long document.
        try (BufferedReader reader = TextFile.open(path, new Problems())) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                if (PageScanner.startsAPacket(line)) {
                    return true;
                }
            }
            return false;
        }
    }

    @Override
    public Set<String> options() {
        return Set.of(HEADER, COUNTER);
    }

    @Override
    public Set<String> databaseOptions() {
        return Set.of(HEADER);
    }

    @Override
    public Schema load(Path path, Map<String, String> options, Problems problems) throws IOException {
        Properties settings = new Properties();
        try (InputStream defaults = ExtractLoader.class.getResourceAsStream("defaults.properties")) {
            settings.load(Objects.requireNonNull(defaults));
        }
        settings.putAll(options);
        PacketHeader header = PacketHeader.load(settings.getProperty(HEADER, ""), locate, problems);
        Printout printout;
        try (BufferedReader reader = TextFile.open(path, problems)) {
            printout = PageScanner.scan(reader, path.toString(), problems);
        }
        Origin file = new Origin(path.toString(), 0);
        List<Definition> packets = packets(printout, header, settings.getProperty(COUNTER, ""), problems);
        if (packets.isEmpty() && !problems.hasErrors()) {
            problems.warnings().forEach(warning -> problems.error(Origin.NONE, warning));
            problems.error(file, "this extract holds no packet that can be used");
        }
        warnOfReprints(printout, file, problems);
        return header.database(Loader.baseName(path), packets);
    }

    private static List<Definition> packets(Printout printout, PacketHeader header, String counter, Problems problems) {
        Map<String, List<PrintedRow>> rows = new LinkedHashMap<>();
        for (PacketPages pages : printout.lastPackets()) {
            pages.remarks().forEach(remark -> problems.warn(remark.origin(), remark.message()));
            rows.put(pages.name(), RowReader.read(pages.runs(), problems));
        }
        PrintedPacket.Context context = new PrintedPacket.Context(
                header, counter, new PrintedCurves(printout, rows.values(), problems), problems);
        List<Definition> packets = new ArrayList<>();
        for (PacketPages pages : printout.lastPackets()) {
            PacketHeading heading = heading(pages);
            List<PrintedRow> own = RepeatedNames.repair(rows.getOrDefault(pages.name(), List.of()), rows, problems);
            own.forEach(context.curves()::of);
            Definition packet =
                    heading == null ? null : new PrintedPacket(context, pages.name(), heading, own).assemble();
            if (packet != null) {
                packets.add(packet);
            }
        }
        return packets;
    }

    /** The first page's heading, checked against those of the other pages. */
    private static @Nullable PacketHeading heading(PacketPages pages) {
        PacketHeading first = PacketHeading.read(pages.headings().get(0));
        for (PrintedLine line : pages.headings()) {
            PacketHeading other = PacketHeading.read(new PrintedLine(line.origin(), line.text(), new Problems()));
            if (first != null && (other == null || !first.agreesWith(other))) {
                line.warn(pages.name() + ": this heading differs from the one at line "
                        + first.origin().line() + ", which is used");
            }
        }
        return first;
    }

    private static void warnOfReprints(Printout printout, Origin file, Problems problems) {
        Set<String> seen = new HashSet<>();
        Set<String> reprinted = new LinkedHashSet<>();
        printout.packets().stream()
                .map(PacketPages::name)
                .filter(name -> !seen.add(name))
                .forEach(reprinted::add);
        if (!reprinted.isEmpty()) {
            problems.warn(
                    file,
                    "used only the last printing of each packet that has several: " + String.join(", ", reprinted));
        }
    }
}
