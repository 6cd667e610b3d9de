/** Writing PNG and APNG. */
@NullMarked
package jiffy.write.export.png;

import org.jspecify.annotations.NullMarked;
