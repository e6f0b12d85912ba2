package dev.kiruna.batch.internal.run;

import dev.kiruna.codecs.stream.Notice;

/** A reader's notices do not name their input, which a run over several must add. */
public final class InputNotices {
    private InputNotices() {}

    /** The notice with this text before its finding. */
    public static Notice placed(String place, Notice notice) {
        return new Notice(notice.kind(), notice.number(), place + notice.finding(), notice.hint());
    }
}
