/** The controls under the picture, and the commands that move through frames. */
@NullMarked
package jiffy.ui.transport;

import org.jspecify.annotations.NullMarked;
