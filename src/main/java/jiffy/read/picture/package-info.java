/** Reading the pictures of paint programs: PNG, BMP, PCX and GIF. */
@NullMarked
package jiffy.read.picture;

import org.jspecify.annotations.NullMarked;
