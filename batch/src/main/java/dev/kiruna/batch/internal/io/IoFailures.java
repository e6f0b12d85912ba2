package dev.kiruna.batch.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Words for I/O errors, many of which carry only a path as their message. */
public final class IoFailures {
    private IoFailures() {}

    /** The cause alone. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NotDirectoryException) {
            return "not a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if ("Broken pipe".equals(reason)) {
            return "the pipe was closed by its reader";
        }
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }

    /** The file, where the error has one, and the cause. */
    public static String describe(IOException failure) {
        if (failure instanceof FileSystemException system && system.getFile() != null) {
            return system.getFile() + ": " + (system.getReason() == null ? reason(failure) : system.getReason());
        }
        return reason(failure);
    }
}
