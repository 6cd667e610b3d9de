/** The palette view, and the commands that recolour the picture. */
@NullMarked
package jiffy.ui.palette;

import org.jspecify.annotations.NullMarked;
