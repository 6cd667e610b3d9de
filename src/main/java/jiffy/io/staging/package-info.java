/** Writing files all or not at all, and never over an input. */
@NullMarked
package jiffy.io.staging;

import org.jspecify.annotations.NullMarked;
