/** What {@code make} reads. */
@NullMarked
package jiffy.write.make.input;

import org.jspecify.annotations.NullMarked;
