/** Saves edits, and brings files and pictures into the shape that joining them needs. */
@NullMarked
package jiffy.write.edit;

import org.jspecify.annotations.NullMarked;
