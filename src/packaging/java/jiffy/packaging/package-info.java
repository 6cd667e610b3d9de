/** Builds the native installer. */
@NullMarked
package jiffy.packaging;

import org.jspecify.annotations.NullMarked;
