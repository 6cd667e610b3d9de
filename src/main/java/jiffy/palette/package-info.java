/** Palettes that come from files of their own. */
@NullMarked
package jiffy.palette;

import org.jspecify.annotations.NullMarked;
