package dev.kiruna.report.internal.html;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.spi.ProductReader;
import dev.kiruna.core.time.Timestamp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The valid states of a database's Earth-fixed orbits, with a line for each unit. */
final class GroundTrack {
    private static final int MOST_LINES = 8;

    /** The usual names of frames that turn with the Earth. They differ by metres, which no map shows. */
    private static final Pattern EARTH_FIXED =
            Pattern.compile("ITRF.*|GRC|TDR|GTOD|EFG|ECEF|WGS[-_ ]?84", Pattern.CASE_INSENSITIVE);

    private final List<Orbit> orbits = new ArrayList<>();
    private final Map<List<String>, TrackLine> lines = new LinkedHashMap<>();
    private final List<String> unusable = new ArrayList<>();
    private long invalid;
    private long withoutRoom;

    GroundTrack(Database database) {
        // A text with an expression is known only in a packet.
        for (String name : ProductReader.orbits(
                database,
                texts -> isEarthFixed(texts) || (text(texts, "center") + text(texts, "frame")).contains("{"))) {
            try {
                orbits.add(new Orbit(name, new ProductReader(database, name)));
            } catch (DatabaseException e) {
                unusable.add(HtmlPage.clip(name, 60));
            }
        }
    }

    private static boolean isEarthFixed(Map<String, String> texts) {
        return text(texts, "center").equalsIgnoreCase("EARTH")
                && EARTH_FIXED.matcher(text(texts, "frame")).matches();
    }

    private static String text(Map<String, String> texts, String key) {
        return texts.getOrDefault(key, "");
    }

    /** Takes the states of a decoded packet, if it has any. */
    void add(PacketView packet, int apid) {
        for (Orbit orbit : orbits) {
            orbit.reader.read(packet, apid, orbit);
        }
    }

    /** The track for the page; null where there is nothing to say. */
    @Nullable
    PageObject describe() {
        if (lines.isEmpty() && invalid == 0 && unusable.isEmpty()) {
            return null;
        }
        return HtmlPage.object(
                "lines", lines.values().stream().map(TrackLine::describe).toList(),
                "invalid", invalid,
                "withoutRoom", withoutRoom,
                "unusable", unusable);
    }

    private final class Orbit implements ProductReader.States {
        private final String name;
        private final ProductReader reader;
        private List<String> unit = List.of();
        private Map<String, String> texts = Map.of();

        Orbit(String name, ProductReader reader) {
            this.name = name;
            this.reader = reader;
        }

        @Override
        public void series(List<String> nextUnit, Map<String, String> nextTexts) {
            unit = nextUnit;
            texts = nextTexts;
        }

        @Override
        public void state(Timestamp epoch, ValueStatus ofEpoch, double[] values, double gap) {
            if (!isEarthFixed(texts)) {
                return;
            }
            if (values[0] == 0 && values[1] == 0 && values[2] == 0) {
                invalid++;
                return;
            }
            List<String> key = List.of(name, text(texts, "object"), String.join(", ", unit));
            if (lines.size() < MOST_LINES || lines.containsKey(key)) {
                lines.computeIfAbsent(key, unseen -> new TrackLine(title(unseen), gap))
                        .add(epoch, values);
            } else {
                withoutRoom++;
            }
        }

        @Override
        public void leftOut(String reason) {
            invalid++;
        }
    }

    private static String title(List<String> parts) {
        List<String> telling = parts.stream()
                .filter(part -> !part.isEmpty() && !part.equals("UNKNOWN"))
                .toList();
        return HtmlPage.clip(String.join(", ", telling), 120);
    }
}
