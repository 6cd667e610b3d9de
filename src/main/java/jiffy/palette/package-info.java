/** Palettes from other files, colour reduction, and reading pictures through ImageIO. */
@NullMarked
package jiffy.palette;

import org.jspecify.annotations.NullMarked;
