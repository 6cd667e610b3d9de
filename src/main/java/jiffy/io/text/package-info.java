/** File names, text as editors save it, and text that is safe to show. */
@NullMarked
package jiffy.io.text;

import org.jspecify.annotations.NullMarked;
