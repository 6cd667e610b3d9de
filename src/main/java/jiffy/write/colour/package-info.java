/** Counting colours, and reducing them to a few. */
@NullMarked
package jiffy.write.colour;

import org.jspecify.annotations.NullMarked;
