package dev.kiruna.codecs.stream;

/** Hears the notices of a run. The listeners of streams and of batches share it, so that one class can be both. */
public interface NoticeListener {
    /** A sentence for the user, such as that a prefix was detected. */
    default void notice(String message) {}

    /** The same with its kind. Each notice comes here, and by default goes on as a sentence. */
    default void notice(Notice notice) {
        notice(notice.toString());
    }
}
