package dev.kiruna.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.yaml.write.YamlWriter;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedDatabaseTest {
    static Stream<String> databases() {
        return Stream.concat(
                Databases.bundledNames().stream(),
                Stream.of("examples/demosat.xml", "examples/srdb-extract.txt")
                        .map(file -> Shared.projectRoot().resolve(file).toString()));
    }

    @ParameterizedTest
    @MethodSource("databases")
    void arrivesAsItWasLoaded(String name) throws IOException {
        Database loaded = Databases.load(name);
        Database arrived = new ShippedDatabase(loaded).database();
        assertThat(arrived).isNotSameAs(loaded);
        assertThat(arrived.packetTypes().stream().map(PacketType::name))
                .containsExactlyElementsOf(
                        loaded.packetTypes().stream().map(PacketType::name).toList());
        assertThat(yaml(arrived)).isEqualTo(yaml(loaded));
    }

    @Test
    void aMibFolderArrivesToo() throws IOException {
        arrivesAsItWasLoaded(Shared.path("data/stix/mib").toString());
    }

    private static String yaml(Database database) throws IOException {
        StringWriter text = new StringWriter();
        YamlWriter.write(Loaders.whatLoaded(database), text);
        return text.toString();
    }
}
