/** What a game makes of several files together: a unit's actions and sounds, a sprite over its shadow. */
@NullMarked
package jiffy.game;

import org.jspecify.annotations.NullMarked;
