/** What a reader makes of any file. Nothing here or further down the flow knows a dialect. */
@NullMarked
package jiffy.document;

import org.jspecify.annotations.NullMarked;
