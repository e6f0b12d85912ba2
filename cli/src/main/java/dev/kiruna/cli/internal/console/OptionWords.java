package dev.kiruna.cli.internal.console;

import dev.kiruna.codecs.internal.framing.PacketScanner;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.StreamSummary;

/** Words the library's hints as options of the command. */
public final class OptionWords {
    private OptionWords() {}

    public static String of(Notice notice) {
        String hint = switch (notice.kind()) {
            case SEGMENTS -> "they are read one by one unless --reassemble is given";
            case WRONG_PREFIX -> "the number given with --prefix may be wrong";
            case STRAY_BYTES -> "if they are a prefix, try --prefix " + notice.number();
            case NO_SOUND_PACKET ->
                "if other bytes stand before each packet, give their number with --prefix, and if the input holds"
                        + " transfer frames, use --frames";
            default -> notice.hint();
        };
        return new Notice(notice.kind(), notice.number(), notice.finding(), hint).toString();
    }

    public static String reason(Damage damage) {
        return damage.reason()
                .replace(PacketScanner.MIXED_VERSIONS, "; if the stream mixes versions, use --any-version");
    }

    /** Warns of what a summary advises. */
    public static void advise(StreamSummary summary, Console console) {
        for (Notice notice : summary.notices()) {
            console.warn(of(notice));
        }
    }
}
