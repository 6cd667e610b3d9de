/** How the window tells things without stopping the user. */
@NullMarked
package jiffy.ui.notice;

import org.jspecify.annotations.NullMarked;
