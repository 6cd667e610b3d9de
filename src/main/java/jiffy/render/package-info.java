/** Framebuffer to image: palette, transparency and pixel shape. */
@NullMarked
package jiffy.render;

import org.jspecify.annotations.NullMarked;
