package dev.kiruna.codecs.frame;

/**
 * One of the streams that share a link.
 *
 * @param spacecraftId 10 bits in TM and TC frames, 8 or 10 in AOS frames, 16 in USLP frames
 * @param id 0 to 7 in TM frames, 0 to 63 in the others
 */
public record VirtualChannel(int spacecraftId, int id) {}
