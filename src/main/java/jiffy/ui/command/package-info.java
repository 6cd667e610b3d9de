/** The one table of commands, which feeds menus, buttons, shortcuts and the help sheet. */
@NullMarked
package jiffy.ui.command;

import org.jspecify.annotations.NullMarked;
