/** Makes a FLIC from pictures, in a standard form or in that of a game's own file. */
@NullMarked
package jiffy.make;

import org.jspecify.annotations.NullMarked;
