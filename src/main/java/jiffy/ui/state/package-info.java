/** What the window's parts share: the open file and the user's options. All of it belongs to the event thread. */
@NullMarked
package jiffy.ui.state;

import org.jspecify.annotations.NullMarked;
