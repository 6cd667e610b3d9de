/** Bytes and names: reading files without holding them, and writing them all or not at all. */
@NullMarked
package jiffy.io;

import org.jspecify.annotations.NullMarked;
