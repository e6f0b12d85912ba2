package dev.kiruna.srdb.internal.xtce.document;

import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.BothWays;
import dev.kiruna.srdb.internal.xtce.Conversions;
import dev.kiruna.srdb.internal.xtce.Doc;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentCalibratorsTest {
    private static final String OPTION = "argument_calibrators";

    @TempDir
    Path folder;

    private BothWays with(String calibrator) {
        return new BothWays(folder, "Float|" + in("IntegerDataEncoding/DefaultCalibrator", calibrator));
    }

    @Test
    void givesTheEngineeringValueAndWarnsUnlessTheDirectionIsStated() {
        BothWays line = with(Doc.linear(2, 1));
        assertThat(line.build(5)).isEqualTo("02");
        assertThat(line.load().warnings()).singleElement().asString().contains(OPTION + "=to-raw");
        assertThat(line.with(OPTION, "to-engineering").build(5)).isEqualTo("02");
        assertThat(line.load().warnings()).isEmpty();
    }

    @Test
    void givesTheRawValueOnRequestButLeavesTelemetryAlone() {
        BothWays line = with(Doc.linear(2, 1)).with(OPTION, "to-raw");
        assertThat(line.build(5)).isEqualTo("0b");
        assertThat(line.read("05")).endsWith("=11.0");
    }

    @Test
    void turnsAFallingSplineAround() {
        String points = "<SplinePoint raw='0' calibrated='200'/><SplinePoint raw='1' calibrated='100'/>"
                + "<SplinePoint raw='3' calibrated='0'/>";
        BothWays spline = with(in("SplineCalibrator", points)).with(OPTION, "to-raw");
        assertThat(spline.build(0.5)).isEqualTo("96");
        assertThat(spline.build(2)).isEqualTo("32");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<PolynomialCalibrator><Term exponent='2' coefficient='1'/><Term exponent='1' coefficient='1'/></PolynomialCalibrator>",
                "<SplineCalibrator><SplinePoint raw='0' calibrated='1'/><SplinePoint raw='1' calibrated='5'/><SplinePoint raw='2' calibrated='2'/></SplineCalibrator>"
            })
    void leavesACommandUndefinedWhoseCalibratorCannotBeTurned(String calibrator) {
        Database database = with(calibrator).with(OPTION, "to-raw").load();
        assertThat(database.packetTypes()).noneMatch(type -> type.name().equals("C"));
        assertThat(database.warnings()).anyMatch(warning -> warning.contains("no line or strictly monotonic spline"));
    }

    @Test
    void readsAnExportAsItWasWrittenWhateverTheOption() {
        Database database = with(Doc.linear(2, 1)).load();
        Path export = Conversions.viaXtce(database, folder).file();
        assertThat(Databases.load(export).warnings()).isEmpty();
        assertThat(BothWays.build(Databases.load(export, Map.of(OPTION, "to-raw")), 5))
                .asHexString()
                .isEqualTo("AA02");
    }

    @Test
    void refusesAnUnknownDirection() {
        assertThatThrownBy(() -> with(Doc.linear(2, 1)).with(OPTION, "up").load())
                .hasMessageContaining("expected one of to-engineering, to-raw");
    }
}
