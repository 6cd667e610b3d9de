package jiffy.read.document;

import jiffy.vga.Framebuffer;

/** The thumbnail that a file carries. */
@FunctionalInterface
public interface PostageStamp {
    /** The stamp's picture. One of its three forms is only a recolouring of the first frame. */
    Framebuffer picture(Framebuffer firstFrame);
}
