/** Writing files from the window: exporting, extracting and making FLICs. */
@NullMarked
package jiffy.ui.export;

import org.jspecify.annotations.NullMarked;
