/** One small class for each program or game that writes FLICs its own way. */
@NullMarked
package jiffy.read.format.dialect;

import org.jspecify.annotations.NullMarked;
