/** What Jiffy remembers between runs, and the file that holds it. */
@NullMarked
package jiffy.desktop.settings;

import org.jspecify.annotations.NullMarked;
