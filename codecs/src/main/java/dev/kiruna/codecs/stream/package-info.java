/** Finds packets in files and streams, and accounts for every byte. Start with {@link dev.kiruna.codecs.stream.PacketReader}. */
@NullMarked
package dev.kiruna.codecs.stream;

import org.jspecify.annotations.NullMarked;
