/** Palette files: Animator's COL, and those of paint programs. */
@NullMarked
package jiffy.format.palette;

import org.jspecify.annotations.NullMarked;
