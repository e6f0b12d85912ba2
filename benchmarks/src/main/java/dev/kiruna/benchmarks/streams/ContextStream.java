package dev.kiruna.benchmarks.streams;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** A stream whose curves depend on another packet: one packet in ten gives four modes, and the others 20 measurements. */
public final class ContextStream {
    /** The name of its space system. */
    public static final String NAME = "ContextsInOtherPackets";

    private static final int MODES = 4;
    private static final int MEASUREMENTS = 20;
    private static final String[] HEADER = {"VERSION", "TYPE", "SECONDARY", "APID", "FLAGS", "COUNT", "LENGTH"};
    private static final int[] HEADER_BITS = {3, 1, 1, 11, 2, 14, 16};

    private ContextStream() {}

    private static String in(String tag, Object content) {
        return "<" + tag + ">" + content + "</" + tag.split(" ", 2)[0] + ">";
    }

    private static String line(double slope) {
        return in(
                "PolynomialCalibrator",
                "<Term exponent='0' coefficient='-2'/><Term exponent='1' coefficient='" + slope + "'/>");
    }

    /** Each measurement has two curves that a mode chooses, and a default. */
    static String xtce() {
        Map<String, String> types = new LinkedHashMap<>();
        for (int i = 0; i < HEADER.length + MODES; i++) {
            String name = i < HEADER.length ? HEADER[i] : "MODE" + (i - HEADER.length);
            types.put(
                    name,
                    in(
                            "IntegerParameterType name='" + name + "_T' signed='false'",
                            in(
                                    "IntegerDataEncoding sizeInBits='" + (i < HEADER.length ? HEADER_BITS[i] : 8) + "'",
                                    "")));
        }
        for (int i = 0; i < MEASUREMENTS; i++) {
            StringBuilder contexts = new StringBuilder();
            for (int mode = 1; mode <= 2; mode++) {
                contexts.append(in(
                        "ContextCalibrator",
                        in("ContextMatch", "<Comparison parameterRef='MODE" + (i % MODES) + "' value='" + mode + "'/>")
                                + in("Calibrator", line(mode * (i + 1)))));
            }
            types.put(
                    "M" + i,
                    in(
                            "FloatParameterType name='M" + i + "_T' sizeInBits='64'",
                            in(
                                    "IntegerDataEncoding sizeInBits='16'",
                                    in("DefaultCalibrator", line(0.25)) + in("ContextCalibratorList", contexts))));
        }
        List<String> names = List.copyOf(types.keySet());
        String parameters = names.stream()
                .map(name -> "<Parameter name='" + name + "' parameterTypeRef='" + name + "_T'/>")
                .collect(Collectors.joining());
        String containers =
                in("SequenceContainer name='Root' abstract='true'", entries(names.subList(0, HEADER.length)))
                        + packet(1, names.subList(HEADER.length, HEADER.length + MODES))
                        + packet(2, names.subList(HEADER.length + MODES, names.size()));
        return in(
                "SpaceSystem name='" + NAME + "' xmlns='http://www.omg.org/spec/XTCE/20180204'",
                in(
                        "TelemetryMetaData",
                        in("ParameterTypeSet", String.join("", types.values()))
                                + in("ParameterSet", parameters)
                                + in("ContainerSet", containers)));
    }

    private static String entries(List<String> names) {
        return in(
                "EntryList",
                names.stream()
                        .map(name -> "<ParameterRefEntry parameterRef='" + name + "'/>")
                        .collect(Collectors.joining()));
    }

    private static String packet(int apid, List<String> names) {
        return in(
                "SequenceContainer name='P" + apid + "'",
                entries(names)
                        + in(
                                "BaseContainer containerRef='Root'",
                                in("RestrictionCriteria", "<Comparison parameterRef='APID' value='" + apid + "'/>")));
    }

    static byte[] packets(int count) {
        Random random = new Random(1);
        ByteBuffer stream = ByteBuffer.allocate(count * (6 + (2 * MEASUREMENTS)));
        int[] counts = new int[3];
        for (int i = 0; i < count; i++) {
            int apid = i % 10 == 0 ? 1 : 2;
            int bytes = apid == 1 ? MODES : 2 * MEASUREMENTS;
            stream.putShort((short) apid)
                    .putShort((short) (0xC000 | counts[apid]++))
                    .putShort((short) (bytes - 1));
            for (int at = 0; at < bytes; at++) {
                stream.put((byte) random.nextInt(apid == 1 ? 3 : 256));
            }
        }
        return Arrays.copyOf(stream.array(), stream.position());
    }
}
