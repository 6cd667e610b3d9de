/** Editing in the window: the Edit menu, the filmstrip, and saving. */
@NullMarked
package jiffy.ui.edit;

import org.jspecify.annotations.NullMarked;
