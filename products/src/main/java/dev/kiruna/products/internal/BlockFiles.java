package dev.kiruna.products.internal;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.io.ScratchFile;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.internal.spi.ProductReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins blocks into files. A record is a series, an offset, the place of the block's bytes on disk, and their count. */
public final class BlockFiles extends ProductWriter implements ProductReader.Blocks {
    /** A longer hole is not filled: what follows goes into a file of its own. */
    private static final long MOST_FILLED_BYTES = 16 << 20;

    private static final int MOST_FILES = 10_000;
    private static final int RECORD_BYTES = 4 * Long.BYTES;
    private static final byte[] ZEROS = new byte[1 << 16];

    /** One file: its series, the offset of its first byte, and the number of its first record. */
    private record Image(int series, long start, long firstRecord) {}

    private final String product;
    private final PacketFilter window;
    private final OutputFiles files;
    private final Path output;
    private final ScratchFile blocks;
    private final List<Image> images = new ArrayList<>();
    private final Map<Integer, Long> starts = new HashMap<>();

    /** Where the product tells a last block: the end that it gave each series, or -1 while it has not come. */
    private final Map<Integer, Long> ends = new HashMap<>();

    private @Nullable FramedPacket packet;
    private long records;

    /** The end of the blocks so far, and the block that reaches it. */
    private long end;

    private byte[] furthest = {};

    /** A writer of the files of the product with this name. */
    public BlockFiles(String product, PacketFilter window, OutputFiles files, Path output) throws IOException {
        this(product, window, files, output, scratch(files, output));
    }

    private BlockFiles(String product, PacketFilter window, OutputFiles files, Path output, Path scratch) {
        super(4, scratch);
        this.product = product;
        this.window = window;
        this.files = files;
        this.output = output;
        blocks = new ScratchFile(scratch);
    }

    private static Path scratch(OutputFiles files, Path output) throws IOException {
        if (Files.isDirectory(output)) {
            return output;
        }
        files.createFolder(Objects.requireNonNull(output.toAbsolutePath().getParent()));
        return OutputFiles.scratchFor(output);
    }

    @Override
    public void packet(FramedPacket next) {
        packet = next;
    }

    @Override
    public void block(long offset, byte[] data, long start, @Nullable Boolean last) {
        PacketFilter.Choice choice = packet == null ? PacketFilter.Choice.TAKEN : window.choose(packet);
        if (choice != PacketFilter.Choice.TAKEN) {
            leftOut(choice == PacketFilter.Choice.UNDATED ? "its packet has no time to choose by" : NOT_CHOSEN);
            return;
        }
        if (start >= 0) {
            starts.merge(current, start, Math::min);
        }
        if (last != null) {
            ends.merge(current, last ? offset + data.length : -1, Math::max);
        }
        if (data.length == 0) {
            leftOut("it is empty");
            return;
        }
        try {
            add(current, offset, blocks.byteLength(), data.length);
            blocks.append(data, data.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void finish() throws IOException {
        sorter.drain(this::divide);
        boolean folder = images.size() > 1 || Files.isDirectory(output);
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < images.size(); i++) {
            Image image = images.get(i);
            Image next = i + 1 < images.size() ? images.get(i + 1) : null;
            Path file = folder ? output.resolve(fileName(image, taken)) : output;
            boolean isFirst = i == 0 || images.get(i - 1).series != image.series;
            String place = series.get(image.series).place();
            long expected = isFirst ? starts.getOrDefault(image.series, image.start) : end;
            if (expected < image.start) {
                tally.fault(place + span(expected, image.start) + " missing, before the start of " + file);
            }
            try (OutputStream out = files.create(file)) {
                write(image, next == null ? records : next.firstRecord, place, out);
            }
            tally.files.add(file);
            notices.add(file + ": " + place + span(image.start, end).replaceFirst(" (is|are)$", ""));
            if (next == null || next.series != image.series) {
                checkEnd(ends.getOrDefault(image.series, end), place);
            }
        }
    }

    private void checkEnd(long stated, String place) {
        if (stated < 0) {
            tally.fault(place + "the last block is missing; those that came end before " + hex(end));
        } else if (stated != end) {
            tally.fault(place
                    + span(Math.min(stated, end), Math.max(stated, end))
                    + (stated < end ? " beyond the last block" : " missing"));
        }
    }

    /** Stores a record, and notes where a file starts. */
    private void divide(long[] record) throws IOException {
        int number = (int) record[0];
        boolean isFirst = images.isEmpty() || images.get(images.size() - 1).series != number;
        end = isFirst ? starts.getOrDefault(number, record[1]) : end;
        if (isFirst || record[1] - end > MOST_FILLED_BYTES) {
            if (images.size() == MOST_FILES) {
                throw new IllegalArgumentException("the blocks lie so far apart that they make more than " + MOST_FILES
                        + " files; see to the product's offset, or choose a shorter time");
            }
            images.add(new Image(number, record[1] - end > MOST_FILLED_BYTES ? record[1] : end, records));
        }
        end = Math.max(end, record[1] + record[3]);
        for (long part : record) {
            sorted.appendLong(part);
        }
        records++;
    }

    private void write(Image image, long endRecord, String place, OutputStream out) throws IOException {
        end = image.start;
        furthest = new byte[0];
        for (long at = image.firstRecord * RECORD_BYTES; at < endRecord * RECORD_BYTES; at += RECORD_BYTES) {
            long offset = sorted.longAt(at + Long.BYTES);
            byte[] data = new byte[(int) sorted.longAt(at + 3 * Long.BYTES)];
            blocks.read(sorted.longAt(at + 2 * Long.BYTES), data, data.length);
            if (offset > end) {
                tally.fault(place + span(end, offset) + " missing, and written as zeros");
                for (; end < offset; end += Math.min(ZEROS.length, offset - end)) {
                    out.write(ZEROS, 0, (int) Math.min(ZEROS.length, offset - end));
                }
            }
            // The blocks come by their offsets, so the furthest one spans all that this one shares with the file.
            int shared = (int) Math.min(end - offset, data.length);
            int from = shared == 0 ? 0 : furthest.length - (int) (end - offset);
            int differs = Arrays.mismatch(furthest, from, from + shared, data, 0, shared);
            if (differs >= 0) {
                tally.fault(place + "blocks disagree from " + hex(offset + differs) + " on, within the block at "
                        + hex(offset) + "; the one that starts first, or else came first, is kept");
                System.arraycopy(furthest, from, data, 0, shared);
            }
            if (shared == data.length) {
                leftOut(differs >= 0 ? "it disagrees with another" : REPEATED);
            } else {
                out.write(data, shared, data.length - shared);
                furthest = data;
                end = offset + data.length;
                tally.written++;
            }
        }
    }

    /** Names differ in more than case, which some file systems ignore. */
    private String fileName(Image image, Set<String> taken) {
        List<String> parts = new ArrayList<>(List.of(product));
        parts.addAll(series.get(image.series).unit());
        String stem = String.join("-", parts).replaceAll("[^\\w-]+", "_");
        stem = stem.substring(0, Math.min(stem.length(), 120)) + "-" + hex(image.start);
        String name = stem;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = stem + "-" + count;
        }
        return name + ".bin";
    }

    private static String span(long from, long to) {
        return to - from == 1
                ? "the byte at " + hex(from) + " is"
                : (to - from) + " bytes from " + hex(from) + " to " + hex(to - 1) + " are";
    }

    private static String hex(long offset) {
        return String.format(Locale.ROOT, "0x%08X", offset);
    }

    @Override
    public void close() throws IOException {
        try (blocks) {
            super.close();
        }
    }
}
