/** The picture: where it sits, how it is painted, and what the mouse does on it. */
@NullMarked
package jiffy.ui.canvas;

import org.jspecify.annotations.NullMarked;
