package dev.kiruna.benchmarks.peers;

import dev.kiruna.benchmarks.Decoder;
import dev.kiruna.benchmarks.Sink;
import dev.kiruna.benchmarks.Workload;
import dev.kiruna.benchmarks.streams.HandArithmetic;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Curve;
import eu.dariolucia.ccsds.encdec.definition.DataTypeEnum;
import eu.dariolucia.ccsds.encdec.definition.Definition;
import eu.dariolucia.ccsds.encdec.definition.EncodedParameter;
import eu.dariolucia.ccsds.encdec.definition.FixedAbsoluteLocation;
import eu.dariolucia.ccsds.encdec.definition.FixedType;
import eu.dariolucia.ccsds.encdec.definition.IdentField;
import eu.dariolucia.ccsds.encdec.definition.IdentFieldMatcher;
import eu.dariolucia.ccsds.encdec.definition.PacketDefinition;
import eu.dariolucia.ccsds.encdec.definition.PacketStructure;
import eu.dariolucia.ccsds.encdec.identifier.PacketAmbiguityException;
import eu.dariolucia.ccsds.encdec.identifier.PacketNotIdentifiedException;
import eu.dariolucia.ccsds.encdec.identifier.impl.FieldGroupBasedPacketIdentifier;
import eu.dariolucia.ccsds.encdec.structure.DecodingException;
import eu.dariolucia.ccsds.encdec.structure.DecodingResult;
import eu.dariolucia.ccsds.encdec.structure.impl.DefaultPacketDecoder;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The encdec library. It has no calibration, so it is timed on raw values, and the curves are applied only to check it. */
public final class EncdecDecoder implements Decoder, Sink.Unpacker {
    private final List<List<Described>> types;
    private final FieldGroupBasedPacketIdentifier identifier;
    private final DefaultPacketDecoder decoder;
    private final boolean hasCrc;

    /** Describes the workload in encdec's model; a packet is identified by its APID. */
    public EncdecDecoder(Workload workload) {
        types = workload.types().stream().map(Described::fields).toList();
        hasCrc = PlannedType.of(workload.types().get(0)).plan.hasChecksum();
        Definition definition = new Definition();
        IdentField apid = new IdentField("APID", 0, 2, 0x07FF, 0, 0, 0);
        definition.getIdentificationFields().add(apid);
        for (int type = 0; type < types.size(); type++) {
            PacketStructure structure = new PacketStructure();
            int end = 0;
            for (Described field : types.get(type)) {
                EncodedParameter parameter = new EncodedParameter(field.name(), code(field), null);
                if (field.bitOffset() != end) {
                    parameter.setLocation(new FixedAbsoluteLocation(field.bitOffset()));
                }
                end = field.bitOffset() + field.bits();
                structure.getEncodedItems().add(parameter);
            }
            definition
                    .getPacketDefinitions()
                    .add(new PacketDefinition(Integer.toString(type), structure, new IdentFieldMatcher(apid, (int)
                            types.get(type).get(3).key())));
        }
        identifier = new FieldGroupBasedPacketIdentifier(definition);
        decoder = new DefaultPacketDecoder(definition);
    }

    private static FixedType code(Described field) {
        int bits = field.bits();

        return switch (field.form()) {
            case FLOAT -> new FixedType(DataTypeEnum.REAL, 1);
            case TIME -> new FixedType(DataTypeEnum.OCTET_STRING, bits / 8);
            case SIGNED -> new FixedType(DataTypeEnum.SIGNED_INTEGER, bits);
            case UNSIGNED -> new FixedType(DataTypeEnum.UNSIGNED_INTEGER, bits);
        };
    }

    @Override
    public void decode(byte[] stream, Sink sink) {
        try {
            for (int at = 0, length; at < stream.length; at += length) {
                length = Workload.lengthAt(stream, at);
                if (!hasCrc || HandArithmetic.crc(stream, at, length) == 0) {
                    byte[] packet = Arrays.copyOfRange(stream, at, at + length);
                    sink.result(decoder.decode(identifier.identify(packet), packet), this);
                }
            }
        } catch (DecodingException | PacketNotIdentifiedException | PacketAmbiguityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void unpack(Object result, Sink sink) {
        DecodingResult decoded = (DecodingResult) result;
        int type = Integer.parseInt(decoded.getDefinition().getId());
        for (int i = 0; i < decoded.getDecodedItems().size(); i++) {
            Described field = types.get(type).get(i);
            Object value = ((DecodingResult.Parameter) decoded.getDecodedItems().get(i)).value;
            Number raw = value instanceof byte[] bytes ? new BigInteger(1, bytes) : (Number) value;
            if (field.curve() instanceof Curve.Labels labels) {
                sink.label(
                        type,
                        field.index(),
                        labels.entries().stream()
                                .filter(label -> label.raw().toString().equals(raw.toString()))
                                .map(Curve.Label::text)
                                .findFirst()
                                .orElse(null));
            } else if (field.curve() instanceof Curve.Polynomial curve) {
                sink.real(
                        type,
                        field.index(),
                        IntStream.range(0, curve.coefficients().size())
                                .mapToDouble(
                                        power -> curve.coefficients().get(power) * Math.pow(raw.doubleValue(), power))
                                .sum());
            } else if (field.form() == Described.Form.FLOAT) {
                sink.real(type, field.index(), raw.doubleValue());
            } else {
                field.plain(type, raw.longValue(), sink);
            }
        }
    }
}
