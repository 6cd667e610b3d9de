/** Turning pictures' colours into the indices or pixels that a FLIC stores. */
@NullMarked
package jiffy.write.make.indices;

import org.jspecify.annotations.NullMarked;
