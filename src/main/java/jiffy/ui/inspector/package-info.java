/** The side panel that looks inside the file. */
@NullMarked
package jiffy.ui.inspector;

import org.jspecify.annotations.NullMarked;
