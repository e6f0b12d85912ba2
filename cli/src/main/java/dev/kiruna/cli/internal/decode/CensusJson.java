package dev.kiruna.cli.internal.decode;

import dev.kiruna.cli.internal.console.JsonObject;
import dev.kiruna.cli.internal.input.FrameRun;
import dev.kiruna.cli.internal.input.SummaryJson;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.report.ApidCensus;
import dev.kiruna.report.Census;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A census as {@code inspect --json} writes it: the account of {@code decode --summary}, and the APIDs. */
final class CensusJson {
    private CensusJson() {}

    /**
     * One line, without its end.
     *
     * @param whole the account, widened to that of any frames
     * @param guessed the frame options that were guessed, or the empty string
     */
    static String of(
            Census census, boolean hasDatabase, StreamSummary whole, @Nullable FrameRun frames, String guessed) {
        JsonObject json = new JsonObject()
                .putEach("files", census.inputs(), CensusJson::file)
                .putIfAny("guessed", guessed)
                .putEach("apids", census.apids(), row -> apid(row, hasDatabase));
        times(json, census.earliest(), census.latest());
        return SummaryJson.addTo(json, whole, census.inputs().size() > 1, frames)
                .toString();
    }

    private static JsonObject file(Census.Input file) {
        return new JsonObject()
                .put("name", file.name())
                .put("packets", file.packets())
                .put("prefix", file.prefixByteLength());
    }

    private static JsonObject apid(ApidCensus row, boolean hasDatabase) {
        JsonObject json = new JsonObject();
        if (row.apid() >= 0) {
            json.put("apid", row.apid());
        }
        json.put("type", row.command() ? "TC" : "TM")
                .put("packets", row.packets())
                .put("bytes", row.bytes())
                .put("min_length", row.minByteLength())
                .put("max_length", row.maxByteLength());
        if (row.apid() >= 0) {
            json.put("gaps", row.gaps())
                    .put("missing", row.missing())
                    .put("duplicates", row.duplicates())
                    .put("valid_crc", row.validCrcs())
                    .putIfAny("pus", row.pus())
                    .putEach("services", row.services(), CensusJson::service);
        }
        if (hasDatabase) {
            JsonObject names = new JsonObject();
            row.names().forEach(names::put);
            json.put("names", names).put("unknown", row.unknown());
        }
        return times(json, row.earliest(), row.latest());
    }

    private static JsonObject service(ApidCensus.Service seen) {
        return new JsonObject()
                .put("service", seen.service())
                .put("subservice", seen.subservice())
                .put("packets", seen.packets());
    }

    private static JsonObject times(JsonObject json, Optional<Timestamp> earliest, Optional<Timestamp> latest) {
        earliest.ifPresent(time -> json.put("earliest", time));
        latest.ifPresent(time -> json.put("latest", time));
        return json;
    }
}
