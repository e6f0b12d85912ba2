package dev.kiruna.batch;

import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.batch.internal.table.TableSettings;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;

/**
 * What to decode, and how.
 *
 * @param threads the most that decode at once
 */
record DecodeJob(
        Database database,
        StreamOptions options,
        Selection selection,
        PacketFilter filter,
        TableSettings settings,
        int threads,
        BatchListener listener) {
    DecodeJob {
        if (threads < 1) {
            throw new IllegalArgumentException(threads + " threads; expected 1 or more");
        }
    }

    DecodeJob with(Selection other) {
        return new DecodeJob(database, options, other, filter, settings, threads, listener);
    }

    DecodeJob with(PacketFilter other) {
        return new DecodeJob(database, options, selection, other, settings, threads, listener);
    }

    DecodeJob with(TableSettings other) {
        return new DecodeJob(database, options, selection, filter, other, threads, listener);
    }

    DecodeJob with(BatchListener other) {
        return new DecodeJob(database, options, selection, filter, settings, threads, other);
    }

    DecodeJob withThreads(int other) {
        return new DecodeJob(database, options, selection, filter, settings, other, listener);
    }
}
