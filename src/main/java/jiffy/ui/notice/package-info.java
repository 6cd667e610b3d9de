/** The banner and the toast: messages that do not block the window. */
@NullMarked
package jiffy.ui.notice;

import org.jspecify.annotations.NullMarked;
