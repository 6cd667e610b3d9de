/** Reading the pictures of paint programs: PNG, BMP, PCX and GIF. */
@NullMarked
package jiffy.picture;

import org.jspecify.annotations.NullMarked;
