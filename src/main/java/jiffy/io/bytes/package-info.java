/** Numbers as little-endian bytes. */
@NullMarked
package jiffy.io.bytes;

import org.jspecify.annotations.NullMarked;
