package jiffy.read.codec;

import jiffy.vga.Framebuffer;

/** Applies one chunk to a framebuffer. */
@FunctionalInterface
public interface ChunkDecoder {
    /** Decodes as much as the data allows, leaves {@code in} after what was used, and reports any fault to it. */
    void decode(ChunkData in, Framebuffer target);
}
