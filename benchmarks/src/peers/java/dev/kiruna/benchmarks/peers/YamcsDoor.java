package dev.kiruna.benchmarks.peers;

import dev.kiruna.benchmarks.Workload;
import dev.kiruna.benchmarks.streams.ContextStream;
import dev.kiruna.benchmarks.streams.Door;
import dev.kiruna.benchmarks.streams.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yamcs.ProcessorConfig;
import org.yamcs.mdb.Mdb;
import org.yamcs.mdb.ProcessorData;
import org.yamcs.mdb.XtceTmExtractor;
import org.yamcs.parameter.LastValueCache;
import org.yamcs.parameter.ParameterValue;
import org.yamcs.parameter.Value;
import org.yamcs.xtce.SequenceContainer;

/** Yamcs's extractor without its server, on a mission's own XTCE, with every engineering value read. */
public final class YamcsDoor implements Door {
    private final XtceTmExtractor extractor;
    private final SequenceContainer root;

    /** Null unless a calibrator needs the values of earlier packets: keeping them costs time. */
    private final @Nullable LastValueCache earlier;

    /** Loads an XTCE file whose packets all extend one container. */
    public YamcsDoor(Path xtce) throws IOException {
        Path file = Files.createTempFile("kiruna", ".xml");
        try {
            // Yamcs does not take the newer spelling of this encoding.
            Files.writeString(file, Files.readString(xtce).replace("\"IEEE754\"", "\"IEEE754_1985\""));
            Mdb mdb = YamcsDecoder.load(file);
            root = mdb.getSequenceContainers().stream()
                    .map(SequenceContainer::getBaseContainer)
                    .filter(base -> base != null && base.getBaseContainer() == null)
                    .findFirst()
                    .orElseThrow();
            if (Files.readString(xtce).contains(ContextStream.NAME)) {
                ProcessorData data = new ProcessorData("benchmark", mdb, new ProcessorConfig());
                earlier = data.getLastValueCache();
                extractor = new XtceTmExtractor(mdb, data);
            } else {
                earlier = null;
                extractor = new XtceTmExtractor(mdb);
            }
        } finally {
            Files.delete(file);
        }
        extractor.provideAll();
    }

    @Override
    public long pass(Input input, Tally tally) {
        byte[] stream = input.bytes();
        long packets = 0;
        for (int at = 0, length; at < stream.length; at += length) {
            length = Workload.lengthAt(stream, at);
            byte[] packet = Arrays.copyOfRange(stream, at, at + length);
            for (ParameterValue value :
                    extractor.processPacket(packet, 0, 0, 0, root).getParameterResult()) {
                if (earlier != null && value.getParameter().getName().startsWith("MODE")) {
                    earlier.add(value);
                }
                read(value.getParameter().getName(), value.getEngValue(), tally);
            }
            packets++;
        }
        return packets;
    }

    private static void read(String name, Value value, Tally tally) {
        switch (value.getType()) {
            case UINT32 -> tally.integer(name, Integer.toUnsignedLong(value.getUint32Value()));
            case SINT32 -> tally.integer(name, value.getSint32Value());
            case UINT64 -> tally.integer(name, value.getUint64Value());
            case SINT64 -> tally.integer(name, value.getSint64Value());
            case FLOAT -> tally.real(name, value.getFloatValue());
            case DOUBLE -> tally.real(name, value.getDoubleValue());
            case BOOLEAN -> tally.integer(name, value.getBooleanValue() ? 1 : 0);
            case BINARY -> tally.bytes(name, value.getBinaryValue());
            case STRING, ENUMERATED -> tally.text(name, value.getStringValue());
            default -> throw new IllegalArgumentException(name + " is of type " + value.getType());
        }
    }
}
