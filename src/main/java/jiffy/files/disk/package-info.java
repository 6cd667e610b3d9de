/** Files and folders on disk, and the addresses that users type. */
@NullMarked
package jiffy.files.disk;

import org.jspecify.annotations.NullMarked;
