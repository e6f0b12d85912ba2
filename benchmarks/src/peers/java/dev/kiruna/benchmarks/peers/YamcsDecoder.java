package dev.kiruna.benchmarks.peers;

import dev.kiruna.benchmarks.Decoder;
import dev.kiruna.benchmarks.Sink;
import dev.kiruna.benchmarks.Workload;
import dev.kiruna.benchmarks.streams.HandArithmetic;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Curve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yamcs.YConfiguration;
import org.yamcs.mdb.ContainerProcessingResult;
import org.yamcs.mdb.Mdb;
import org.yamcs.mdb.MdbFactory;
import org.yamcs.mdb.XtceTmExtractor;
import org.yamcs.parameter.ParameterValue;
import org.yamcs.parameter.Value;
import org.yamcs.utils.TimeEncoding;

/** Yamcs's extractor without its server, on XTCE with a root container that ends with the last identifying field. */
public final class YamcsDecoder implements Decoder, Sink.Unpacker {
    private final List<List<Described>> types;
    private final XtceTmExtractor extractor;
    private final boolean hasCrc;
    private final int shared;

    /** Writes the workload as XTCE, and loads it. */
    public YamcsDecoder(Workload workload) throws IOException {
        types = workload.types().stream().map(Described::fields).toList();
        hasCrc = PlannedType.of(workload.types().get(0)).plan.hasChecksum();
        List<Described> first = types.get(0);
        shared = Math.max(
                7,
                1
                        + IntStream.range(0, first.size())
                                .filter(i -> first.get(i).key() >= 0)
                                .max()
                                .orElseThrow());
        Path file = Files.createTempFile("kiruna", ".xml");
        try {
            extractor = new XtceTmExtractor(load(Files.writeString(file, xtce())));
        } finally {
            Files.delete(file);
        }
        extractor.provideAll();
    }

    /** Only loads an XTCE file, to time that as a process. */
    public static void main(String[] args) {
        System.out.println(load(Path.of(args[0])).getParameters().size() + " parameters");
    }

    static Mdb load(Path file) {
        Logger.getLogger("").setLevel(Level.WARNING);
        TimeEncoding.setUp();
        YConfiguration loader = YConfiguration.wrap(Map.of("type", "xtce", "spec", file.toString()));
        return MdbFactory.createInstance(List.of(loader), false, false);
    }

    private String name(int type, int field) {
        return "P" + (field < shared ? 0 : type) + "_" + field;
    }

    private String xtce() {
        StringBuilder kinds = new StringBuilder();
        StringBuilder parameters = new StringBuilder();
        StringBuilder containers =
                new StringBuilder("<SequenceContainer name='Root'>" + entries(0, 0, shared) + "</SequenceContainer>");
        for (int type = 0; type < types.size(); type++) {
            List<Described> fields = types.get(type);
            StringBuilder keys = new StringBuilder();
            for (int i = 0; i < fields.size(); i++) {
                String name = name(type, i);
                if (type == 0 || i >= shared) {
                    kinds.append(kind(name + "_T", fields.get(i)));
                    parameters.append("<Parameter name='" + name + "' parameterTypeRef='" + name + "_T'/>");
                }
                if (fields.get(i).key() >= 0) {
                    keys.append("<Comparison parameterRef='" + name + "' value='"
                            + fields.get(i).key() + "'/>");
                }
            }
            containers.append("<SequenceContainer name='C" + type + "'>" + entries(type, shared, fields.size())
                    + "<BaseContainer containerRef='Root'><RestrictionCriteria><ComparisonList>" + keys
                    + "</ComparisonList></RestrictionCriteria></BaseContainer></SequenceContainer>");
        }
        return "<?xml version='1.0' encoding='UTF-8'?><SpaceSystem xmlns='http://www.omg.org/spec/XTCE/20180204' name='W'><TelemetryMetaData><ParameterTypeSet>"
                + kinds + "</ParameterTypeSet><ParameterSet>" + parameters + "</ParameterSet><ContainerSet>"
                + containers + "</ContainerSet></TelemetryMetaData></SpaceSystem>";
    }

    private String entries(int type, int from, int to) {
        StringBuilder entries = new StringBuilder("<EntryList>");
        List<Described> fields = types.get(type);
        for (int i = from; i < to; i++) {
            int gap = i == 0
                    ? 0
                    : fields.get(i).bitOffset()
                            - fields.get(i - 1).bitOffset()
                            - fields.get(i - 1).bits();
            entries.append("<ParameterRefEntry parameterRef='" + name(type, i) + "'>");
            if (gap != 0) {
                entries.append("<LocationInContainerInBits referenceLocation='previousEntry'><FixedValue>" + gap
                        + "</FixedValue></LocationInContainerInBits>");
            }
            entries.append("</ParameterRefEntry>");
        }
        return entries + "</EntryList>";
    }

    private static String kind(String name, Described field) {
        boolean signed = field.form() == Described.Form.SIGNED;
        String integer = "<IntegerDataEncoding sizeInBits='" + field.bits() + "' encoding='"
                + (signed ? "twosComplement" : "unsigned") + "'>";
        if (field.curve() instanceof Curve.Labels labels) {
            String list = labels.entries().stream()
                    .map(label -> "<Enumeration value='" + label.raw() + "' label='" + label.text() + "'/>")
                    .collect(Collectors.joining());
            return "<EnumeratedParameterType name='" + name + "'>" + integer + "</IntegerDataEncoding><EnumerationList>"
                    + list + "</EnumerationList></EnumeratedParameterType>";
        }
        if (field.curve() instanceof Curve.Polynomial curve) {
            String terms = IntStream.range(0, curve.coefficients().size())
                    .mapToObj(i -> "<Term exponent='" + i + "' coefficient='"
                            + curve.coefficients().get(i) + "'/>")
                    .collect(Collectors.joining());
            return "<FloatParameterType name='" + name + "' sizeInBits='64'>" + integer
                    + "<DefaultCalibrator><PolynomialCalibrator>" + terms
                    + "</PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding></FloatParameterType>";
        }
        return field.form() == Described.Form.FLOAT
                ? "<FloatParameterType name='" + name
                        + "' sizeInBits='32'><FloatDataEncoding sizeInBits='32' encoding='IEEE754_1985'/></FloatParameterType>"
                : "<IntegerParameterType name='" + name + "' signed='" + signed + "' sizeInBits='"
                        + (field.bits() > 32 ? 64 : 32) + "'>" + integer
                        + "</IntegerDataEncoding></IntegerParameterType>";
    }

    @Override
    public void decode(byte[] stream, Sink sink) {
        for (int at = 0, length; at < stream.length; at += length) {
            length = Workload.lengthAt(stream, at);
            if (!hasCrc || HandArithmetic.crc(stream, at, length) == 0) {
                sink.result(extractor.processPacket(Arrays.copyOfRange(stream, at, at + length), 0, 0, 0), this);
            }
        }
    }

    @Override
    public void unpack(Object result, Sink sink) {
        List<ParameterValue> values = new ArrayList<>(((ContainerProcessingResult) result).getParameterResult());
        int type = Integer.parseInt(
                values.get(values.size() - 1).getParameter().getName().replaceAll("P|_.*", ""));
        for (ParameterValue parameter : values) {
            Described field = types.get(type)
                    .get(Integer.parseInt(parameter.getParameter().getName().replaceAll(".*_", "")));
            Value value = parameter.getEngValue();
            if (field.curve() instanceof Curve.Labels) {
                sink.label(type, field.index(), value.getStringValue());
            } else if (field.curve() instanceof Curve.Polynomial) {
                sink.real(type, field.index(), value.getDoubleValue());
            } else if (field.form() == Described.Form.FLOAT) {
                sink.real(type, field.index(), value.getFloatValue());
            } else {
                field.plain(type, field.bits() > 32 ? value.getUint64Value() : value.toLong(), sink);
            }
        }
    }
}
