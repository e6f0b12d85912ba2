package dev.kiruna.cli.internal.explain;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.OptionWords;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.LatestValues;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds one packet of an input. Unknown and idle packets count too, and each damaged stretch counts as one. */
public final class SpecimenFinder implements StreamListener {
    private static final int LONGEST_DAMAGE_SHOWN = 1 << 17;

    private final RecentBytes recorder = new RecentBytes();
    private final Console console;
    private final long index;
    private final long offset;
    private long count;
    private long end;
    private @Nullable Specimen found;

    /** Looks for the packet that holds an offset or, if that is negative, for that with an index from 0. */
    public SpecimenFinder(long index, long offset, Console console) {
        this.index = index;
        this.offset = offset;
        this.console = console;
    }

    /**
     * Reads no further than it must, and updates the latest values with the packets before the one that it finds.
     *
     * @throws IllegalArgumentException if the input has no such packet
     */
    public Specimen find(PacketInput input, StreamOptions options, LatestValues before) throws IOException {
        try (PacketReader reader =
                PacketReader.open(options.everyPacket().listener(this), input.through(recorder::on))) {
            while (found == null && reader.next()) {
                // A damaged packet is heard of as damage.
                if (reader.status() != FramedPacket.Status.DAMAGED && isWanted(reader.offset(), reader.byteLength())) {
                    found = new Specimen(place(reader.offset()), reader.bytes(), "");
                } else if (found == null && reader.status() == FramedPacket.Status.DECODED) {
                    before.update(reader.view());
                }
            }
        }
        if (found == null) {
            String lack = offset < 0
                    ? " has no packet " + index + "; its packets are 0 to " + (count - 1)
                    : " has no packet at offset " + offset + "; its last ends at " + end;
            throw new IllegalArgumentException(input.name() + (count == 0 ? " holds no packet" : lack));
        }
        return found;
    }

    private boolean isWanted(long start, long byteLength) {
        count++;
        end = start + byteLength;
        return found == null && (offset < 0 ? count - 1 == index : offset < end);
    }

    private String place(long start) {
        return "packet " + (count - 1) + " at offset " + start;
    }

    @Override
    public void damage(Damage damage) {
        if (found == null && isWanted(damage.offset(), damage.byteLength())) {
            byte[] bytes = recorder.recall(damage.offset(), (int) Math.min(damage.byteLength(), LONGEST_DAMAGE_SHOWN));
            String part = bytes.length < damage.byteLength()
                    ? ", of " + damage.byteLength() + " damaged bytes the first"
                    : "";
            found = new Specimen(place(damage.offset()) + part, bytes, OptionWords.reason(damage));
        }
    }

    @Override
    public void notice(Notice notice) {
        console.note(SafeText.line(OptionWords.of(notice)));
    }
}
