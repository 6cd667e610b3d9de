/** Finds the files in folders and containers, for whatever works through many of them. */
@NullMarked
package jiffy.batch;

import org.jspecify.annotations.NullMarked;
