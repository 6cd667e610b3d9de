/** File > Make FLIC. */
@NullMarked
package jiffy.ui.make;

import org.jspecify.annotations.NullMarked;
