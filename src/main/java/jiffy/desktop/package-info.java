/** Registers Jiffy for FLIC files, for the current user alone. */
@NullMarked
package jiffy.desktop;

import org.jspecify.annotations.NullMarked;
