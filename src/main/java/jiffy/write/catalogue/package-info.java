/** The catalogue of a collection: a table, and a page of pictures. */
@NullMarked
package jiffy.write.catalogue;

import org.jspecify.annotations.NullMarked;
