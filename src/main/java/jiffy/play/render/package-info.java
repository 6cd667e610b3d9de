/** Framebuffer to image: palette, transparency and pixel shape. */
@NullMarked
package jiffy.play.render;

import org.jspecify.annotations.NullMarked;
