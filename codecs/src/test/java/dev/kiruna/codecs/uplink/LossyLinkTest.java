package dev.kiruna.codecs.uplink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.frame.Clcw;
import eu.dariolucia.ccsds.tmtc.cop1.farm.FarmEngine;
import eu.dariolucia.ccsds.tmtc.cop1.farm.FarmState;
import eu.dariolucia.ccsds.tmtc.datalink.pdu.TcTransferFrame;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The FOP against the FARM of dariol83's tmtc, over a simulated link and in simulated seconds. */
class LossyLinkTest implements Fop.Listener {
    private static final int COMMANDS = 10_000;
    private static final int CHANNEL = 3;

    /** One direction. It loses, repeats and delays a fifth of the messages each. */
    private final class Link {
        private final NavigableMap<Long, List<byte[]>> underWay = new TreeMap<>();

        void put(byte[] message) {
            int copies = random.nextInt(5) == 0 || cut ? 0 : random.nextInt(5) == 0 ? 2 : 1;
            for (int i = 0; i < copies; i++) {
                long due = second + 1 + (random.nextInt(5) == 0 ? 1 + random.nextInt(3) : 0);
                due = overtaking || underWay.isEmpty() ? due : Math.max(due, underWay.lastKey());
                underWay.computeIfAbsent(due, any -> new ArrayList<>()).add(message);
            }
        }

        List<byte[]> arrivals() {
            List<byte[]> due = underWay.remove(second);
            return due == null ? List.of() : due;
        }
    }

    private final Random random = new Random(232);
    private final Link up = new Link();
    private final Link down = new Link();
    private final BlockingQueue<Integer> onBoard = new LinkedBlockingQueue<>();
    private final List<Integer> acknowledged = new ArrayList<>();
    private final Map<Fop.Alert, Integer> alerts = new TreeMap<>();

    // The buffer holds all commands, so that the FARM's delivery thread cannot affect a CLCW.
    private final FarmEngine farm = new FarmEngine(
            CHANNEL,
            frame -> onBoard.add(ByteBuffer.wrap(frame.getDataFieldCopy()).getInt()),
            true,
            2 * COMMANDS,
            40,
            FarmState.S1,
            99);

    private long second;
    private final Fop fop = new Fop(TcEncoder.of(27, CHANNEL).withFecf(), () -> Instant.ofEpochSecond(second), this);
    private boolean overtaking;
    private boolean cut;
    private int next;
    private int unconfirmed;
    private Fop.@Nullable Alert lastAlert;

    @AfterEach
    void stopTheFarm() {
        farm.dispose();
    }

    @Override
    public void transmit(byte[] frame) {
        up.put(frame);
    }

    @Override
    public void acknowledged(byte[] command) {
        acknowledged.add(ByteBuffer.wrap(command).getInt());
    }

    @Override
    public void alert(Fop.Alert alert, List<byte[]> doubtful, List<byte[]> unsent) {
        alerts.merge(alert, 1, Integer::sum);
        lastAlert = alert;
        unconfirmed = doubtful.size();
        List<Integer> returned = new ArrayList<>();
        doubtful.forEach(command -> returned.add(ByteBuffer.wrap(command).getInt()));
        unsent.forEach(command -> returned.add(ByteBuffer.wrap(command).getInt()));
        assertThat(returned).isEqualTo(range(acknowledged.size(), next));
    }

    private static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    private void start(int limit) {
        fop.setWindow(8);
        fop.setTimeout(Duration.ofSeconds(6));
        fop.setTransmissionLimit(limit);
        fop.initiateWithSetVr(0);
    }

    /** Passes a second, and returns the CLCW that ended the service, if one did. */
    private @Nullable Clcw step() {
        assertThat(++second).isLessThan(1_000_000);
        while (fop.state() != Fop.State.INITIAL && fop.pendingFrames() < 12 && next < COMMANDS) {
            fop.send(ByteBuffer.allocate(4).putInt(next++).array());
        }
        up.arrivals().forEach(frame -> farm.frameArrived(new TcTransferFrame(frame, channel -> false, true)));
        down.put(farm.get().getOcf());
        Clcw fatal = null;
        for (byte[] word : down.arrivals()) {
            Clcw report = new Clcw(ByteBuffer.wrap(word).getInt());
            boolean running = fop.state() != Fop.State.INITIAL;
            fop.clcw(report);
            fatal = running && fop.state() == Fop.State.INITIAL ? report : fatal;
        }
        fop.tick();
        return fatal;
    }

    private void assertArrivedOnceAndInOrder(int count) throws InterruptedException {
        for (int i = 0; i < count; i++) {
            assertThat(onBoard.poll(1, TimeUnit.MINUTES)).isEqualTo(i);
        }
        assertThat(onBoard).isEmpty();
        assertThat(farm.get().getReportValue()).isEqualTo((short) (count % 256));
    }

    @Test
    void everyCommandArrivesOnceAndInOrderOverALinkThatKeepsTheOrder() throws InterruptedException {
        start(30);
        while (acknowledged.size() < COMMANDS && alerts.isEmpty()) {
            step();
        }
        assertThat(alerts).isEmpty();
        assertThat(acknowledged).isEqualTo(range(0, COMMANDS));
        assertArrivedOnceAndInOrder(COMMANDS);
    }

    /** COP-1 presumes that CLCWs keep their order. After each alert, an operator asks the FARM how far it came. */
    @Test
    void whereMessagesOvertakeEachAlertIsTheRightOneAndNothingArrivesTwice() throws InterruptedException {
        start(4);
        while (acknowledged.size() < COMMANDS) {
            // A Set V(R) that data frames overtake would turn the FARM back, which no sender can prevent.
            overtaking = !acknowledged.isEmpty();
            Clcw fatal = step();
            if (fop.state() != Fop.State.INITIAL) {
                continue;
            }
            boolean stale = fatal != null && (byte) (fatal.nextFrame() - acknowledged.size()) < 0;
            assertThat(lastAlert).isEqualTo(fatal == null ? Fop.Alert.T1 : stale ? Fop.Alert.NNR : Fop.Alert.SYNCH);
            while (!up.underWay.isEmpty()) {
                step();
            }
            down.underWay.clear();
            int arrived = (farm.get().getReportValue() - acknowledged.size()) & 0xFF;
            assertThat(arrived).isLessThanOrEqualTo(unconfirmed);
            acknowledged.addAll(range(acknowledged.size(), acknowledged.size() + arrived));
            next = acknowledged.size();
            fop.initiate(next % 256);
        }
        assertThat(alerts).containsKeys(Fop.Alert.NNR, Fop.Alert.SYNCH);
        assertThat(acknowledged).isEqualTo(range(0, COMMANDS));
        assertArrivedOnceAndInOrder(COMMANDS);
    }

    @Test
    void aLinkThatFailsEndsInATimeOut() {
        start(10);
        while (alerts.isEmpty()) {
            cut = acknowledged.size() >= 50;
            step();
        }
        assertThat(alerts).isEqualTo(Map.of(Fop.Alert.T1, 1));
        assertThat(acknowledged.size()).isBetween(50, 66);
    }

    @Test
    void aStrangersFrameLocksTheFarmOutUntilItIsUnlocked() throws InterruptedException {
        start(30);
        while (acknowledged.size() < 50) {
            step();
        }
        byte[] stray =
                TcEncoder.of(27, CHANNEL).withFecf().encode(new byte[4], 180).get(0);
        farm.frameArrived(new TcTransferFrame(stray, channel -> false, true));
        while (alerts.isEmpty() || !up.underWay.isEmpty()) {
            step();
        }
        assertThat(alerts).isEqualTo(Map.of(Fop.Alert.LOCKOUT, 1));
        int arrived = farm.get().getReportValue();
        next = COMMANDS;
        fop.initiateWithUnlock(arrived);
        while (fop.state() != Fop.State.ACTIVE) {
            step();
        }
        assertThat(farm.get().isLockoutFlag()).isFalse();
        assertArrivedOnceAndInOrder(arrived);
    }
}
