/** An open file and the cursors over it: the one path by which the window, the commands and the library get frames. */
@NullMarked
package jiffy.engine;

import org.jspecify.annotations.NullMarked;
