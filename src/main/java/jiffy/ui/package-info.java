/** Assembles the window from its parts, and starts it. */
@NullMarked
package jiffy.ui;

import org.jspecify.annotations.NullMarked;
