/** Puts the window together from its parts, and starts it. */
@NullMarked
package jiffy.ui;

import org.jspecify.annotations.NullMarked;
