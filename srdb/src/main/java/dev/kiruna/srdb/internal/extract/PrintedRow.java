package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Origin;

/**
 * One parameter of a packet.
 *
 * @param rank its number in the packet, or 0 where it lies inside another
 * @param bitOffset from the start of the source data
 */
record PrintedRow(
        Origin origin,
        int rank,
        int bitOffset,
        int bitLength,
        String name,
        String mnemonic,
        String description,
        Encoding encoding,
        String curve) {
    int endBit() {
        return bitOffset + bitLength;
    }

    PrintedRow named(String other) {
        return new PrintedRow(origin, rank, bitOffset, bitLength, other, mnemonic, description, encoding, curve);
    }
}
