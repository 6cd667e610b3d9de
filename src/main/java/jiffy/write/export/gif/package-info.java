/** Writing GIF. */
@NullMarked
package jiffy.write.export.gif;

import org.jspecify.annotations.NullMarked;
