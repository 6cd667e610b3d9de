/** Writing files in the background, with progress and the question before replacing. */
@NullMarked
package jiffy.ui.save;

import org.jspecify.annotations.NullMarked;
