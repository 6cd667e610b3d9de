/** Reading files in place. */
@NullMarked
package jiffy.io.source;

import org.jspecify.annotations.NullMarked;
