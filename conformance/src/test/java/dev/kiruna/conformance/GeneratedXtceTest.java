package dev.kiruna.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

/** Compares Kiruna with Yamcs on the databases of the seeds from 0. {@code -Ddatabases=N} says how many. */
class GeneratedXtceTest {
    private static final int DATABASES = Integer.getInteger("databases", 2000);

    /** What must have agreed in both directions. */
    private static final String BOTH = """
            integer, unsigned, twosComplement, up to 32 bits, more than 32 bits, little-endian, bit field,
            little-endian bit field, narrow engineering type, real stored as integer, IEEE 754 of 32 bits,
            IEEE 754 of 64 bits, MIL-STD-1750A, enumeration, boolean, epoch TAI, epoch GPS, epoch UNIX, epoch J2000,
            epoch as a date, scaled time, binary of fixed size, binary of dynamic size, string of fixed size,
            string of dynamic size, string without a buffer, string that fills its buffer, terminated string,
            leading size, UTF-8, US-ASCII, ISO-8859-1, Windows-1252, UTF-16, UTF-16BE, UTF-16LE, Integer as text,
            Float as text, Enumerated as text, polynomial, spline, valid range, exclusive range, aggregate,
            fixed array, dynamic array, base type, base type with a restated encoding,
            time as a real, SizeRangeInCharacters, previousEntry, containerStart, nested space systems, several files""";

    private static final String TELEMETRY = """
            onesComplement, signMagnitude, label for a range, time from another, array of two dimensions,
            spline with extrapolation, spline without extrapolation, math operation, context calibrator,
            raw valid range, alarm, exclusive alarm, context alarm, enumeration alarm, include condition,
            fixed repeat, dynamic repeat, included container, repeated container, overlap, indirect entry,
            containerStart in an included container, member as a key, string as a key, empty array, restriction by Comparison,
            restriction by ComparisonList, restriction by Condition, restriction by ANDedConditions,
            restriction by ORedConditions, restriction by two parameters""";

    private static final String COMMANDS = """
            boolean with its own strings, Boolean as text, inheritance, inheritance without BaseContainer, assignment,
            assignment of an aggregate or array, fixed value, type's default, argument's default, member's default,
            array sized by a sibling, parameter with a constant value""";

    private static final String REFUSALS =
            "MISSING, OVERRIDES_ASSIGNMENT, OUTSIDE_RANGE, ON_EXCLUSIVE_BOUND, TOO_WIDE, NOT_A_VALUE, TOO_LONG, WRONG_COUNT";

    private static final Tally TALLY = new Tally();

    /** After a failure, it keeps each database in a folder named after its seed. */
    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path folder;

    @BeforeAll
    static void compare() throws IOException {
        for (TALLY.seed = 0; TALLY.seed < DATABASES; TALLY.seed++) {
            new GeneratedDatabase(TALLY.seed, folder).compare(TALLY);
        }
        TALLY.counts.forEach((what, count) -> {
            if (!what.matches("(value|command): .*")) {
                System.out.printf("%,9d %s%n", count, what);
            }
        });
    }

    @Test
    void agreesButForTheReadings() {
        assertThat(TALLY.differences.stream().limit(10))
                .as("the first of %d differences, on the databases in %s", TALLY.differences.size(), folder)
                .isEmpty();
    }

    @Test
    void comparesTenPacketsAndTenBuiltCommandsForEachDatabase() {
        assertThat(TALLY.counts).containsEntry("databases", DATABASES);
        assertThat(TALLY.counts.get("packets that both decode")).isGreaterThanOrEqualTo(10 * DATABASES);
        assertThat(TALLY.counts.get("commands that both build")).isGreaterThanOrEqualTo(10 * DATABASES);
    }

    @Test
    void findsAgreementOnEveryFeature() {
        assertThat(fewerThan(20, "value: ", BOTH + "," + TELEMETRY)).isEmpty();
        assertThat(fewerThan(20, "command: ", BOTH + "," + COMMANDS)).isEmpty();
        assertThat(fewerThan(20, "flag: ", "OUT_OF_RANGE, SOFT_LIMIT, HARD_LIMIT"))
                .isEmpty();
        assertThat(fewerThan(5, "refusal: ", REFUSALS)).isEmpty();
    }

    @Test
    void meetsEveryReading() {
        assertThat(Reading.values())
                .allSatisfy(reading -> assertThat(TALLY.counts).containsKey("reading: " + reading));
    }

    @Test
    void generatesWhatTheSchemaAllows() throws IOException, SAXException {
        SchemaFactory schemas = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
        schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        Validator validator = schemas.newSchema(new StreamSource[] {
                    new StreamSource(Shared.path("data/xtce-xsd/xml.xsd").toFile()),
                    new StreamSource(
                            Shared.path("data/xtce-xsd/SpaceSystemV1.2.xsd").toFile())
                })
                .newValidator();
        for (int seed = 0; seed < 100; seed++) {
            for (Path file : new GeneratedDatabase(seed, folder).files) {
                // Only XTCE 1.3 also has a dot before a member.
                String xml = Files.readString(file).replaceAll("(v\\d+)\\.k", "$1/k");
                validator.validate(new StreamSource(new StringReader(xml), file.toString()));
            }
        }
    }

    private static List<String> fewerThan(int least, String prefix, String features) {
        return Stream.of(features.split(",\\s*"))
                .filter(feature -> TALLY.counts.getOrDefault(prefix + feature, 0) < least)
                .toList();
    }
}
