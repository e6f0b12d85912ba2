package dev.kiruna.spark.internal;

import java.io.Serializable;

/**
 * The packets of a file that start from one offset up to another.
 *
 * @param byteLength the file's when it was listed; all its ranges end there, even if it grows
 * @param inFolder whether the file was only found in a folder, and not named or matched itself
 */
record FileRange(String file, long byteLength, boolean inFolder, long from, long to) implements Serializable {
    FileRange part(long start, long end) {
        return new FileRange(file, byteLength, inFolder, start, end);
    }
}
