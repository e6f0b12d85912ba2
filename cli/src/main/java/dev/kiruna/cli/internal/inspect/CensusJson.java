package dev.kiruna.cli.internal.inspect;

import dev.kiruna.cli.internal.FrameRun;
import dev.kiruna.cli.internal.JsonObject;
import dev.kiruna.cli.internal.SummaryJson;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.time.Timestamp;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A census as {@code inspect --json} writes it: the account of {@code decode --summary}, and the APIDs. */
public final class CensusJson {
    private CensusJson() {}

    /**
     * One line, without its end.
     *
     * @param whole the account, widened to that of any frames
     * @param guessed the frame options that were guessed, or the empty string
     */
    public static String of(Census census, StreamSummary whole, @Nullable FrameRun frames, String guessed) {
        JsonObject json = new JsonObject()
                .put("files", census.files.stream().map(CensusJson::file).toList())
                .putIfAny("guessed", guessed)
                .put(
                        "apids",
                        census.tallies.values().stream()
                                .map(tally -> apid(tally, census.hasDatabase))
                                .toList());
        return times(json, census.earliest(), census.latest())
                .putAll(new String(SummaryJson.of(whole, census.files.size() > 1, frames), StandardCharsets.UTF_8))
                .toString();
    }

    private static JsonObject file(Census.File file) {
        return new JsonObject()
                .put("name", file.name())
                .put("packets", file.packets())
                .put("prefix", file.prefix());
    }

    private static JsonObject apid(Tally tally, boolean hasDatabase) {
        JsonObject json = new JsonObject();
        if (tally.apid >= 0) {
            json.put("apid", tally.apid);
        }
        json.put("type", tally.command ? "TC" : "TM")
                .put("packets", tally.packets)
                .put("bytes", tally.bytes)
                .put("min_length", tally.shortest)
                .put("max_length", tally.longest);
        if (tally.apid >= 0) {
            json.put("gaps", tally.gaps)
                    .put("missing", tally.missing)
                    .put("duplicates", tally.duplicates)
                    .put("valid_crc", tally.validCrcs)
                    .putIfAny("pus", tally.pus())
                    .put(
                            "services",
                            tally.services().entrySet().stream()
                                    .map(CensusJson::service)
                                    .toList());
        }
        if (hasDatabase) {
            JsonObject names = new JsonObject();
            tally.names.forEach(names::put);
            json.put("names", names).put("unknown", tally.unknown);
        }
        return times(json, Optional.ofNullable(tally.earliest), Optional.ofNullable(tally.latest));
    }

    private static JsonObject service(Map.Entry<Integer, Long> seen) {
        return new JsonObject()
                .put("service", seen.getKey() >> 8)
                .put("subservice", seen.getKey() & 0xFF)
                .put("packets", seen.getValue());
    }

    private static JsonObject times(JsonObject json, Optional<Timestamp> earliest, Optional<Timestamp> latest) {
        earliest.ifPresent(time -> json.put("earliest", time));
        latest.ifPresent(time -> json.put("latest", time));
        return json;
    }
}
