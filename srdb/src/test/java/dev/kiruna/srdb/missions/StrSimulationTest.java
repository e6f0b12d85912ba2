package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.StrBytes.STR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.write.Simulator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rules across arguments leave random values a way to be valid. */
class StrSimulationTest {
    static Stream<String> definitions() {
        return STR.packetTypes().stream().map(PacketType::name);
    }

    @ParameterizedTest
    @MethodSource("definitions")
    void theSimulatorMakesEachDefinition(String name) {
        PacketType type = STR.packetType(name);
        byte[] bytes = Simulator.random(1).next(type);
        PacketView view = type.kind() == PacketType.Kind.STRUCTURE ? type.newView() : STR.newView();
        assertThat(SentinelBytes.decode(view, bytes).type().name()).isEqualTo(name);
        if (type.kind() == PacketType.Kind.COMMAND) {
            assertThat(Validator.stateless(STR).validate(bytes).findings()).isEmpty();
        }
    }
}
