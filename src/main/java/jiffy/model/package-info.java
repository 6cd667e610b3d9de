/** The immutable values that the library returns. Everything here is exported, and so promised. */
@NullMarked
package jiffy.model;

import org.jspecify.annotations.NullMarked;
