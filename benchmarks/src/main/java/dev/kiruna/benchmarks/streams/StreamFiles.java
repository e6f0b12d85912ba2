package dev.kiruna.benchmarks.streams;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The streams and their databases. The baseline simulates the packets and gives the bundled definitions, so that no
 * change to Kiruna changes the work; what it makes is kept beside it.
 */
final class StreamFiles {
    static final List<String> NAMES = List.of("jpss", "ctim", "idex", "sad", "gpsr", "stix");
    static final Path DATA = Path.of("../shared/data");
    static final Path CTIM_FLIGHT = DATA.resolve("ctim/ccsds_2021_155_14_39_51");

    private final Setup setup;
    private final Path folder;

    StreamFiles(Setup setup, Path folder) {
        this.setup = setup;
        this.folder = folder;
    }

    static boolean isAvailable(String stream) {
        return !List.of("jpss", "ctim", "idex", "stix").contains(stream)
                || Files.exists(DATA.resolve(stream.equals("jpss") ? "jpss1" : stream));
    }

    Path database(String stream) throws IOException {
        return switch (stream) {
            case "jpss" -> DATA.resolve("jpss1/jpss1_geolocation_xtce_v1.xml");
            case "ctim" -> DATA.resolve("ctim/ctim_xtce_v1.xml");
            case "idex" -> DATA.resolve("idex/idex_combined_science_definition.xml");
            case "stix" -> DATA.resolve("stix/mib");
            case "contexts" -> Files.writeString(folder.resolve("contexts.xml"), ContextStream.xtce());
            case "sad" -> byBaseline("sad.yaml", "db", "convert", "sentinel2-sad", "--to", "yaml");
            default -> byBaseline("gpsr.yaml", "db", "convert", "gpsr", "--to", "yaml");
        };
    }

    Path packets(String stream) throws IOException {
        return switch (stream) {
            case "jpss" -> repeated(stream, DATA.resolve("jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1"), 20);
            case "ctim" -> repeated(stream, CTIM_FLIGHT, 3);
            case "idex" -> repeated(stream, DATA.resolve("idex/sciData_2023_052_14_45_05"), 50);
            case "contexts" -> Files.write(folder.resolve("contexts.bin"), ContextStream.packets(50_000));
            case "sad" -> simulated(stream, "sentinel2-sad", 50_000);
            case "gpsr" -> simulated(stream, "gpsr", 50_000);
            case "stix" -> simulated(stream, database(stream).toString(), 50_000);
            default -> Files.write(folder.resolve("records.bin"), HandCarrierPhase.packets(50_000));
        };
    }

    /** The stream after a copy of its first packet that is 8 bytes too {@code long}, or {@code cut} by as many. */
    Path withOddFirst(String stream, String kind) throws IOException {
        byte[] plain = Files.readAllBytes(packets(stream));
        int length = lengthAt(plain, 0) + (kind.equals("long") ? 8 : -8);
        ByteBuffer odd = ByteBuffer.allocate(length + plain.length);
        odd.put(Arrays.copyOf(plain, length)).put(plain);
        odd.putShort(2, (short) (odd.getShort(2) | 0x3FFF)).putShort(4, (short) (length - 7));
        return Files.write(folder.resolve("odd.bin"), odd.array());
    }

    private static int lengthAt(byte[] bytes, int at) {
        return ByteBuffer.wrap(bytes).getChar(at + 4) + 7;
    }

    /** Copies of a flight file, with each APID's packets counted anew from 0 so that the seams are no gaps. */
    private Path repeated(String stream, Path flight, int copies) throws IOException {
        byte[] bytes = Files.readAllBytes(flight);
        ByteBuffer headers = ByteBuffer.wrap(bytes);
        int[] counts = new int[2048];
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int copy = 0; copy < copies; copy++) {
            for (int at = 0; at < bytes.length; at += lengthAt(bytes, at)) {
                int count = counts[headers.getChar(at) & 0x7FF]++;
                headers.putChar(at + 2, (char) ((headers.getChar(at + 2) & 0xC000) | (count & 0x3FFF)));
            }
            out.write(bytes);
        }
        return Files.write(folder.resolve(stream + ".bin"), out.toByteArray());
    }

    private Path simulated(String stream, String database, int count) throws IOException {
        return byBaseline(stream + "-" + count + ".bin", "simulate", "-d", database, "--count=" + count, "--seed=1");
    }

    private Path byBaseline(String name, String... arguments) throws IOException {
        Path file = Files.createDirectories(setup.baseline().resolve("streams")).resolve(name);
        if (!Files.exists(file)) {
            Path part = file.resolveSibling(ProcessHandle.current().pid() + "-" + name);
            List<String> command = new ArrayList<>(List.of(Setup.JAVA, "-jar", setup.baselineJar()));
            command.addAll(List.of(arguments));
            command.addAll(List.of("-o", part.toString()));
            Commands.seconds(command, "", folder.resolve("made"));
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return file;
    }
}
