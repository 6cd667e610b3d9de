/** Files that hold FLICs: ZIP, gzip, and any other file with FLICs stored inside it. */
@NullMarked
package jiffy.files.archive;

import org.jspecify.annotations.NullMarked;
