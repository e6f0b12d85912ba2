package dev.kiruna.codecs.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.uplink.TcEncoder;
import eu.dariolucia.ccsds.tmtc.algorithm.BchCltuAlgorithm;
import eu.dariolucia.ccsds.tmtc.algorithm.RandomizerAlgorithm;
import eu.dariolucia.ccsds.tmtc.datalink.builder.TcTransferFrameBuilder;
import eu.dariolucia.ccsds.tmtc.datalink.pdu.TcTransferFrame;
import eu.dariolucia.ccsds.tmtc.datalink.pdu.TcTransferFrame.SequenceFlagType;
import eu.dariolucia.ccsds.tmtc.ocf.builder.ClcwBuilder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Frames, CLTUs and CLCWs beside those of dariol83's tmtc. */
class TcAgainstTmtcTest {
    private final Random random = new Random(231);

    @Test
    void bothMakeTheSameFramesAndCltusOfAThousandCommandsAndReadTheOthers() {
        for (int i = 0; i < 1000; i++) {
            compare(
                    random.nextBoolean(),
                    random.nextBoolean(),
                    random.nextBoolean(),
                    random.nextBoolean() ? -1 : random.nextInt(64));
        }
    }

    private void compare(boolean fecf, boolean bypass, boolean randomized, int map) {
        int spacecraft = random.nextInt(1024);
        int channel = random.nextInt(64);
        int number = random.nextInt(256);
        int longest = random.nextBoolean() ? 1024 : 20 + random.nextInt(1000);
        int room = longest - 5 - (fecf ? 2 : 0) - (map < 0 ? 0 : 1);
        byte[] command =
                Sender.packets(random, 1, (map < 0 ? room : 3 * room) - 6).get(0);
        TcEncoder encoder = TcEncoder.of(spacecraft, channel).withMaxFrameByteLength(longest);
        encoder = fecf ? encoder.withFecf() : encoder;
        encoder = map < 0 ? encoder : encoder.withMap(map);
        TcEncoder coder = randomized ? encoder.withCltu().withRandomization() : encoder.withCltu();

        List<byte[]> theirFrames = new ArrayList<>();
        List<byte[]> theirCltus = new ArrayList<>();
        for (int at = 0; at < command.length; at += room) {
            TcTransferFrameBuilder builder = TcTransferFrameBuilder.create(fecf)
                    .setSpacecraftId(spacecraft)
                    .setVirtualChannelId(channel)
                    .setBypassFlag(bypass)
                    .setFrameSequenceNumber(bypass ? 0 : (number + at / room) % 256);
            if (map >= 0) {
                builder.setSegment(flags(at == 0, at + room >= command.length), map);
            }
            builder.addData(command, at, Math.min(room, command.length - at));
            byte[] frame = builder.build().getFrameCopy();
            theirFrames.add(frame);
            theirCltus.add(BchCltuAlgorithm.encode(randomize(frame, randomized)));
        }
        List<byte[]> ourCltus = bypass ? coder.encodeBypass(command) : coder.encode(command, number);
        assertThat(bypass ? encoder.encodeBypass(command) : encoder.encode(command, number))
                .containsExactlyElementsOf(theirFrames);
        assertThat(ourCltus).containsExactlyElementsOf(theirCltus);

        List<byte[]> parts = new ArrayList<>();
        for (byte[] cltu : ourCltus) {
            byte[] data = randomize(BchCltuAlgorithm.decode(cltu), randomized);
            TcTransferFrame frame = new TcTransferFrame(
                    Arrays.copyOf(data, TcTransferFrame.readTcFrameLength(data)), any -> map >= 0, fecf);
            assertThat(frame.isValid()).isTrue();
            parts.add(frame.getDataFieldCopy());
        }
        assertThat(Sender.join(parts)).isEqualTo(command);

        FrameFormat format = fecf ? FrameFormat.tc().withFecf() : FrameFormat.tc();
        format = map < 0 ? format : format.withSegmentHeaders();
        FrameFormat coded = randomized ? format.withCltu().withRandomization() : format.withCltu();
        for (Received read : List.of(
                Received.from(format, Sender.join(theirFrames)), Received.from(coded, Sender.join(theirCltus)))) {
            assertThat(read.packets()).isEqualTo(Received.asHex(List.of(command)));
            assertThat(read.damage()).isEmpty();
            assertThat(read.summary().channels().get(0).channel()).isEqualTo(new VirtualChannel(spacecraft, channel));
        }
    }

    private static SequenceFlagType flags(boolean first, boolean last) {
        if (first) {
            return last ? SequenceFlagType.NO_SEGMENT : SequenceFlagType.FIRST;
        }
        return last ? SequenceFlagType.LAST : SequenceFlagType.CONTINUE;
    }

    private static byte[] randomize(byte[] data, boolean randomized) {
        byte[] copy = data.clone();
        if (randomized) {
            RandomizerAlgorithm.randomizeFrameCltu(copy);
        }
        return copy;
    }

    @Test
    void everyFieldOfAClcwLiesWhereTheOtherPutsIt() {
        for (int i = 0; i < 200; i++) {
            Clcw ours = new Clcw((random.nextInt() & 0x1CFC_FEFF) | 0x0100_0000);
            byte[] theirs = ClcwBuilder.create()
                    .setCopInEffect(ours.cop() == 1)
                    .setStatusField(ours.status())
                    .setVirtualChannelId(ours.virtualChannel())
                    .setNoRfAvailableFlag(ours.noRf())
                    .setNoBitlockFlag(ours.noBitLock())
                    .setLockoutFlag(ours.lockout())
                    .setWaitFlag(ours.waiting())
                    .setRetransmitFlag(ours.retransmit())
                    .setFarmBCounter(ours.farmBCount())
                    .setReportValue(ours.nextFrame())
                    .build()
                    .getOcf();
            assertThat(ByteBuffer.wrap(theirs).getInt()).isEqualTo(ours.word());
        }
    }
}
