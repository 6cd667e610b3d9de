/** What a reader makes of any file. Neither this package nor its users know about dialects. */
@NullMarked
package jiffy.read.document;

import org.jspecify.annotations.NullMarked;
