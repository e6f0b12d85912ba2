package dev.kiruna.conformance;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.yamcs.ErrorInCommand;
import org.yamcs.Processor;
import org.yamcs.ProcessorConfig;
import org.yamcs.ProcessorException;
import org.yamcs.YConfiguration;
import org.yamcs.events.EventProducerFactory;
import org.yamcs.mdb.ContainerProcessingResult;
import org.yamcs.mdb.Mdb;
import org.yamcs.mdb.MdbFactory;
import org.yamcs.mdb.MetaCommandProcessor;
import org.yamcs.mdb.ParameterAlarmChecker;
import org.yamcs.mdb.ProcessorData;
import org.yamcs.mdb.XtceTmExtractor;
import org.yamcs.mdb.XtceTmProcessor;
import org.yamcs.parameter.AggregateValue;
import org.yamcs.parameter.ArrayValue;
import org.yamcs.parameter.LastValueCache;
import org.yamcs.parameter.ParameterProcessorManager;
import org.yamcs.parameter.ParameterValue;
import org.yamcs.parameter.Value;
import org.yamcs.utils.TimeEncoding;
import org.yamcs.xtce.NameDescription;

/** Yamcs as a library, with no server. It reports some faults only in its log, so one thread may use it at a time. */
final class Yamcs {
    /**
     * One parameter of a packet. Values are {@code BigInteger}, {@code Float}, {@code Double}, {@code Boolean},
     * {@code String}, {@code byte[]}, {@code Instant}, maps for aggregates, nested lists for arrays, or null.
     *
     * @param alarm such as {@code IN_LIMITS} or {@code CRITICAL}; empty where nothing is checked
     */
    record Sample(String name, Object raw, Object value, boolean valid, String alarm) {}

    /**
     * A packet.
     *
     * @param container the name of the most derived one
     * @param samples in the packet's order; a repeated entry has one for each time
     * @param complaints what Yamcs logged, such as for a packet that ends early
     */
    record Decoded(String container, List<Sample> samples, List<String> complaints) {}

    private static final List<String> LOG = new ArrayList<>();

    static {
        Logger root = Logger.getLogger("");
        Stream.of(root.getHandlers()).forEach(root::removeHandler);
        root.setLevel(Level.INFO);
        root.addHandler(new Handler() {
            @Override
            public void publish(LogRecord entry) {
                LOG.add(entry.getMessage() + (entry.getThrown() == null ? "" : ": " + entry.getThrown()));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
        TimeEncoding.setUp();
        EventProducerFactory.setMockup(false);
    }

    private final Mdb mdb;
    private final ProcessorConfig config = new ProcessorConfig();
    private final ProcessorData data;
    private final XtceTmExtractor extractor;
    private final ParameterAlarmChecker alarms;

    /** Loads XTCE files that may refer to each other, or throws Yamcs's own exception. */
    Yamcs(Path... files) {
        mdb = MdbFactory.createInstance(
                Stream.of(files)
                        .map(file -> YConfiguration.wrap(Map.of("type", "xtce", "spec", file.toString())))
                        .toList(),
                false,
                false);
        data = new ProcessorData("conformance", mdb, config);
        extractor = new XtceTmExtractor(mdb, data);
        extractor.provideAll();
        alarms = new ParameterAlarmChecker(manager(), data);
    }

    /** Decodes a packet from the container with this name or full path, knowing nothing of earlier packets. */
    Decoded decode(String root, byte[] packet) {
        return decode(root, packet, false);
    }

    /** Decodes a packet, whose values later packets can use if they are remembered. */
    Decoded decode(String root, byte[] packet, boolean remember) {
        LOG.clear();
        ContainerProcessingResult result =
                extractor.processPacket(packet, 0, 0, 0, find(mdb.getSequenceContainers(), root));
        alarms.performAlarmChecking(result, result.getParameterResult().iterator());
        if (remember) {
            data.getLastValueCache().addAll(result.getParameterResult());
        }
        List<Sample> samples = new ArrayList<>();
        for (ParameterValue one : result.getParameterResult()) {
            samples.add(new Sample(
                    one.getParameter().getName(),
                    plain(one.getRawValue()),
                    plain(one.getEngValue()),
                    !one.isInvalid(),
                    one.getMonitoringResult() == null
                            ? ""
                            : one.getMonitoringResult().name()));
        }
        String container = result.getContainerResult().stream()
                .filter(one -> one.isDerivedFromRoot())
                .reduce((base, derived) -> derived)
                .map(one -> one.getContainer().getName())
                .orElse(root);
        return new Decoded(container, samples, List.copyOf(LOG));
    }

    /**
     * Builds the command with this name or full path. A packet header's length and count stay as the file has them.
     *
     * @throws IllegalArgumentException if Yamcs refuses the arguments
     */
    byte[] build(String command, Map<String, ?> arguments) {
        try {
            return MetaCommandProcessor.buildCommand(
                            data, find(mdb.getMetaCommands(), command), new HashMap<>(arguments), 0)
                    .getCmdPacket();
        } catch (ErrorInCommand e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** The alarm checker wants a processor, but only for its values. This one is never started. */
    private ParameterProcessorManager manager() {
        try {
            Processor processor = new Processor("conformance", "conformance", "conformance", "conformance") {
                @Override
                public LastValueCache getLastValueCache() {
                    return data.getLastValueCache();
                }

                @Override
                public ProcessorData getProcessorData() {
                    return data;
                }

                @Override
                public ProcessorConfig getConfig() {
                    return config;
                }

                @Override
                public boolean isSubscribeAll() {
                    return false;
                }

                @Override
                public boolean hasAlarmChecker() {
                    return false;
                }

                @Override
                public boolean hasAlarmServer() {
                    return false;
                }

                @Override
                public Mdb getMdb() {
                    return mdb;
                }
            };
            return new ParameterProcessorManager(processor, new XtceTmProcessor(mdb, config));
        } catch (ProcessorException e) {
            throw new AssertionError(e);
        }
    }

    private static <T extends NameDescription> T find(Iterable<T> all, String name) {
        for (T one : all) {
            if (one.getName().equals(name) || one.getQualifiedName().equals(name)) {
                return one;
            }
        }
        throw new AssertionError("Yamcs has no " + name);
    }

    private static Object plain(Value value) {
        if (value instanceof AggregateValue aggregate) {
            Map<String, Object> members = new LinkedHashMap<>();
            for (int i = 0; i < aggregate.numMembers(); i++) {
                members.put(aggregate.getMemberName(i), plain(aggregate.getMemberValue(i)));
            }
            return members;
        }
        if (value instanceof ArrayValue array) {
            return elements(array, 0, 0);
        }
        return value == null
                ? null
                : switch (value.getType()) {
                    case UINT32 -> BigInteger.valueOf(Integer.toUnsignedLong(value.getUint32Value()));
                    case SINT32 -> BigInteger.valueOf(value.getSint32Value());
                    case UINT64 -> new BigInteger(Long.toUnsignedString(value.getUint64Value()));
                    case SINT64 -> BigInteger.valueOf(value.getSint64Value());
                    case FLOAT -> value.getFloatValue();
                    case DOUBLE -> value.getDoubleValue();
                    case BOOLEAN -> value.getBooleanValue();
                    case BINARY -> value.getBinaryValue();
                    case TIMESTAMP -> Instant.ofEpochMilli(TimeEncoding.toUnixMillisec(value.getTimestampValue()));
                    default -> value.getStringValue();
                };
    }

    private static Object elements(ArrayValue array, int dimension, int index) {
        int[] counts = array.getDimensions();
        if (dimension == counts.length) {
            return plain(array.getElementValue(index));
        }
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < counts[dimension]; i++) {
            elements.add(elements(array, dimension + 1, index * counts[dimension] + i));
        }
        return elements;
    }
}
