/** Copying files out of their containers. */
@NullMarked
package jiffy.write.extract;

import org.jspecify.annotations.NullMarked;
