/** Palette files: Animator's COL, and those of paint programs. */
@NullMarked
package jiffy.read.format.palettefile;

import org.jspecify.annotations.NullMarked;
