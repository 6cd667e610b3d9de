/** Where files are: on disk, inside Jiffy, or on standard input. */
@NullMarked
package jiffy.location;

import org.jspecify.annotations.NullMarked;
