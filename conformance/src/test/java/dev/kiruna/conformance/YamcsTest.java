package dev.kiruna.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The harness must pass on all that Yamcs says, or the comparisons prove nothing. */
class YamcsTest {
    private Yamcs yamcs;

    @BeforeEach
    void load(@TempDir Path folder) throws IOException {
        yamcs = new Yamcs(Files.writeString(folder.resolve("sat.xml"), """
                <SpaceSystem xmlns='http://www.omg.org/spec/XTCE/20180204' name='Sat'>
                <TelemetryMetaData>
                  <ParameterTypeSet><IntegerParameterType name='u16' signed='false'>
                    <IntegerDataEncoding sizeInBits='16'/>
                    <DefaultAlarm><StaticAlarmRanges><CriticalRange maxInclusive='100'/></StaticAlarmRanges></DefaultAlarm>
                    <ValidRange maxInclusive='1000'/>
                  </IntegerParameterType></ParameterTypeSet>
                  <ParameterSet><Parameter name='v' parameterTypeRef='u16'/></ParameterSet>
                  <ContainerSet>
                    <SequenceContainer name='P'><EntryList><ParameterRefEntry parameterRef='v'/></EntryList></SequenceContainer>
                  </ContainerSet>
                </TelemetryMetaData>
                <CommandMetaData>
                  <ArgumentTypeSet><IntegerArgumentType name='u8' signed='false'>
                    <IntegerDataEncoding sizeInBits='8'/>
                    <ValidRangeSet><ValidRange maxInclusive='9'/></ValidRangeSet>
                  </IntegerArgumentType></ArgumentTypeSet>
                  <MetaCommandSet><MetaCommand name='C'>
                    <ArgumentList><Argument name='a' argumentTypeRef='u8'/></ArgumentList>
                    <CommandContainer name='C'><EntryList>
                      <FixedValueEntry binaryValue='AA' sizeInBits='8'/><ArgumentRefEntry argumentRef='a'/>
                    </EntryList></CommandContainer>
                  </MetaCommand></MetaCommandSet>
                </CommandMetaData>
                </SpaceSystem>
                """));
    }

    private Yamcs.Decoded decode(String hex) {
        return yamcs.decode("P", HexFormat.of().parseHex(hex));
    }

    @Test
    void givesValuesAlarmsAndValidity() {
        BigInteger value = BigInteger.valueOf(258);
        assertThat(decode("0102").samples()).containsExactly(new Yamcs.Sample("v", value, value, true, "CRITICAL"));
        assertThat(decode("0102").complaints()).isEmpty();
        assertThat(decode("0001").samples().get(0).alarm()).isEqualTo("IN_LIMITS");
        assertThat(decode("ffff").samples().get(0).valid()).isFalse();
    }

    @Test
    void reportsAPacketThatEndsEarly() {
        assertThat(decode("01").complaints()).isNotEmpty();
    }

    @Test
    void buildsOrRefusesACommand() {
        assertThat(yamcs.build("/Sat/C", Map.of("a", "7"))).asHexString().isEqualTo("AA07");
        assertThatIllegalArgumentException().isThrownBy(() -> yamcs.build("C", Map.of("a", "10")));
        assertThatIllegalArgumentException().isThrownBy(() -> yamcs.build("C", Map.of()));
    }
}
