/** The commands for a game's units and sprites. */
@NullMarked
package jiffy.ui.sprite;

import org.jspecify.annotations.NullMarked;
