/** Where a file is, and what holds it. */
@NullMarked
package jiffy.files.location;

import org.jspecify.annotations.NullMarked;
