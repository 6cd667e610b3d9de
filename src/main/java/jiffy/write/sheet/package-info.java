/** Sprite sheets, written and read back. */
@NullMarked
package jiffy.write.sheet;

import org.jspecify.annotations.NullMarked;
