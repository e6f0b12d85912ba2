package dev.kiruna.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kiruna.codecs.stream.StreamOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsTest {
    @TempDir
    Path folder;

    @Test
    void skipsThePrefixOfItsOptions() throws IOException {
        BatchDecoder decoder = BatchDecoder.of(StreamOptions.of(Demo.DATABASE).prefix(3));
        assertThat(Demo.jsonl(decoder, Demo.input(folder, "AABBCC", Demo.HK)))
                .singleElement()
                .asString()
                .startsWith("{\"offset\":3,\"packet\":\"HK\"");
    }

    @Test
    void readsEverythingAsTheTypeOfItsOptions() throws IOException {
        BatchDecoder decoder = BatchDecoder.of(StreamOptions.of(Demo.DATABASE.packetType("HK")));
        String otherApid = "0009" + Demo.HK.substring(4);
        decoder.toCsv(Demo.input(folder, otherApid), folder.resolve("tables"));
        assertThat(Files.readAllLines(folder.resolve("tables/HK.csv")).get(1)).contains(",-10.5,");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decoder.select(List.of("NESTED")))
                .withMessageContaining("HK has no parameter");
    }

    @Test
    void refusesOptionsWithoutADatabase() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BatchDecoder.of(StreamOptions.withoutDatabase()))
                .withMessageContaining("no database");
    }
}
