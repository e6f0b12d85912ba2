package dev.kiruna.benchmarks.streams;

import dev.kiruna.batch.BatchDecoder;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.srdb.Databases;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import jdk.jfr.Recording;

/**
 * One side of a comparison, in a process of its own, with either jar of Kiruna on its class path. It takes a request on
 * each line of its input, does nothing in between, and ends each answer with an empty line:
 *
 * <ul>
 *   <li>{@code time NANOS} makes whole passes for at least so long, and answers with the packets of one and their rate.
 *   <li>{@code exact FILE} and {@code rounded FILE} make one pass over a file, and answer with hashes of the values.
 *   <li>{@code profile FILE} starts a flight recording, which the next check ends.
 * </ul>
 */
public final class Driver {
    private Driver() {}

    /** Takes the door, the database, the stream, a folder for tables, and {@code wall} or {@code cpu}. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Path tables = Path.of(args[3]);
        Door door = door(args[0], Path.of(args[1]), tables);
        Door.Input input = input(args[2]);
        LongSupplier clock =
                args[4].equals("cpu") ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime : System::nanoTime;
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Recording recording = null;
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] request = line.split(" ", 2);
            switch (request[0]) {
                case "time" -> time(door, input, tables, clock, Long.parseLong(request[1]));
                case "profile" -> recording = profile(Path.of(request[1]));
                default -> {
                    if (recording != null) {
                        recording.stop();
                        recording = null;
                    }
                    Outputs.delete(tables);
                    Tally.Digest digest = new Tally.Digest(request[0].equals("rounded"));
                    System.out.println("packets\t" + door.pass(input(request[1]), digest));
                    digest.hashes().forEach((name, hash) -> System.out.println("values of " + name + "\t" + hash[0]));
                }
            }
            System.out.println();
        }
    }

    private static Door.Input input(String file) throws IOException {
        return new Door.Input(Path.of(file), Files.readAllBytes(Path.of(file)));
    }

    private static void time(Door door, Door.Input input, Path tables, LongSupplier clock, long nanos)
            throws IOException {
        Tally tally = new Tally();
        long taken = 0;
        long packets = 0;
        long passes = 0;
        do {
            // A rename over the last pass's tables would make ext4 flush the new ones, which times the disk.
            Outputs.delete(tables);
            long start = clock.getAsLong();
            packets += door.pass(input, tally);
            taken += clock.getAsLong() - start;
            passes++;
        } while (taken < nanos);
        System.out.println("packets\t" + packets / passes);
        System.out.println("rate\t" + 1e9 * (double) packets / (double) taken);
        System.out.println("sum\t" + tally.sum());
    }

    private static Recording profile(Path file) throws IOException {
        Recording recording = new Recording();
        recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(2));
        recording.enable("jdk.ObjectAllocationSample").with("throttle", "300/s").withStackTrace();
        recording.setDestination(file);
        recording.start();
        return recording;
    }

    private static Door door(String name, Path definitions, Path tables) throws ReflectiveOperationException {
        if (name.equals("hand")) {
            return new HandCarrierPhase();
        }
        if (name.equals("yamcs")) {
            return Class.forName("dev.kiruna.benchmarks.peers.YamcsDoor")
                    .asSubclass(Door.class)
                    .getConstructor(Path.class)
                    .newInstance(definitions);
        }
        Database database = Databases.load(definitions);
        StreamOptions options = StreamOptions.of(database);
        BatchDecoder batch = BatchDecoder.of(database).threads(1);
        return switch (name) {
            case "columns" -> new ColumnsDoor(database);
            case "view" -> new ViewDoor(database);
            case "values" -> (input, tally) -> values(options, input, tally);
            case "jsonl" -> (input, tally) -> jsonl(batch, input, tally);
            case "csv" -> (input, tally) -> decoded(batch.toCsv(files(input), tables));
            case "parquet" -> (input, tally) -> decoded(batch.toParquet(files(input), tables));
            default -> throw new IllegalArgumentException("no door is called " + name);
        };
    }

    private static long values(StreamOptions options, Door.Input input, Tally tally) {
        long packets = 0;
        for (Packet packet : PacketReader.of(options, input.bytes())) {
            tally.any("", packet.values());
            packets++;
        }
        return packets;
    }

    private static long jsonl(BatchDecoder batch, Door.Input input, Tally tally) throws IOException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        CRC32C crc = new CRC32C();
        OutputStream out = tally instanceof Tally.Digest ? new CheckedOutputStream(nowhere, crc) : nowhere;
        long packets = decoded(batch.toJsonl(files(input), out));
        tally.integer("the lines", crc.getValue());
        return packets;
    }

    private static List<PacketInput> files(Door.Input input) throws IOException {
        return List.of(PacketInput.of(input.file()));
    }

    private static long decoded(StreamSummary summary) {
        return summary.packets().decoded();
    }
}
