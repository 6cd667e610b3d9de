/** Exporting, extracting and copying from the window. */
@NullMarked
package jiffy.ui.export;

import org.jspecify.annotations.NullMarked;
