/** Finding files: the empty state, the thumbnail grid, neighbours, recent files and dropping. */
@NullMarked
package jiffy.ui.browse;

import org.jspecify.annotations.NullMarked;
