/** The list of export formats, and one export from start to end. */
@NullMarked
package jiffy.write.export;

import org.jspecify.annotations.NullMarked;
