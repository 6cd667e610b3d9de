/** What an edit and a repaint share: the bar above the picture, and its commands. */
@NullMarked
package jiffy.ui.draft;

import org.jspecify.annotations.NullMarked;
