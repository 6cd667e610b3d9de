/** What Jiffy remembers between runs, and the file that holds it. */
@NullMarked
package jiffy.settings;

import org.jspecify.annotations.NullMarked;
