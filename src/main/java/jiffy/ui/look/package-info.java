/** The themes, the icons, and the small widgets that every part uses. */
@NullMarked
package jiffy.ui.look;

import org.jspecify.annotations.NullMarked;
