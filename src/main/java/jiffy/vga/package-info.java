/** The emulated display: a framebuffer, its pixel formats and the standard palettes. */
@NullMarked
package jiffy.vga;

import org.jspecify.annotations.NullMarked;
