package dev.kiruna.codecs.frame;

/**
 * One of the streams that share a link.
 *
 * @param spacecraftId 10 bits in TM frames, 8 in AOS frames
 * @param id 0 to 7 in TM frames, 0 to 63 in AOS frames
 */
public record VirtualChannel(int spacecraftId, int id) {}
