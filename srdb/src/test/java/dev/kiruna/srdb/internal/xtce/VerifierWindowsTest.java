package dev.kiruna.srdb.internal.xtce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.mib.Mib;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifierWindowsTest {
    @TempDir
    Path folder;

    private static String verifier(String kind, String stop, boolean fromRelease) {
        return "<%sVerifier><ContainerRef containerRef='P'/><CheckWindow timeToStopChecking='%s' %s/></%sVerifier>"
                .formatted(kind, stop, fromRelease ? "timeWindowIsRelativeTo='commandRelease'" : "", kind);
    }

    private Database load(String base, String own) throws IOException {
        return Databases.load(Files.writeString(folder.resolve("db.xml"), """
                <SpaceSystem name="S" xmlns="http://www.omg.org/spec/XTCE/20180204"><CommandMetaData><MetaCommandSet>
                <MetaCommand name="B" abstract="true"><VerifierSet>%s</VerifierSet></MetaCommand>
                <MetaCommand name="C"><BaseMetaCommand metaCommandRef="B"/>
                <CommandContainer name="C"><EntryList><FixedValueEntry binaryValue="aa" sizeInBits="8"/></EntryList>
                </CommandContainer><VerifierSet>%s</VerifierSet></MetaCommand>
                </MetaCommandSet></CommandMetaData></SpaceSystem>
                """.formatted(base, own)));
    }

    @Test
    void windowsAddUpUnlessTheyCountFromTheRelease() throws IOException {
        Database database = load(
                verifier("Accepted", "PT99S", false) + verifier("Execution", "PT10S", false),
                verifier("SentFromRange", "PT1S", false)
                        + verifier("Accepted", "PT2.5S", false)
                        + verifier("Execution", "PT20S", true)
                        + verifier("Complete", "P0Y0M0DT0H1M0S", false));

        assertThat(Mib.yaml(database).replaceAll("[\\s,]+", " "))
                .contains("accepted: 3.5 started: 13.5 progress: 20 completed: 80");
    }

    @Test
    void aWindowThatCannotBeReadCostsOnlyTimeOuts() throws IOException {
        Database database = load("", verifier("Accepted", "PT2S", false) + verifier("Complete", "soon", false));

        assertThat(database.warnings()).anyMatch(warning -> warning.contains("no CheckWindow"));
        assertThat(Mib.yaml(database)).contains("accepted: 2").doesNotContain("completed");
    }
}
