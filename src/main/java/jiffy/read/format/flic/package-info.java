/** The FLIC container: its header, the walk over its frames, and the hooks that dialects fill. */
@NullMarked
package jiffy.read.format.flic;

import org.jspecify.annotations.NullMarked;
