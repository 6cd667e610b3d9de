/** Recognises a file by its content and hands it to the reader of its kind. */
@NullMarked
package jiffy.read.format;

import org.jspecify.annotations.NullMarked;
