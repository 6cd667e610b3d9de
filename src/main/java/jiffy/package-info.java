/** The entry point, which chooses between the window and the commands. */
@NullMarked
package jiffy;

import org.jspecify.annotations.NullMarked;
