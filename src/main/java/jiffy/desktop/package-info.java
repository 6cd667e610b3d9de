/** What Jiffy keeps on the user's system: file associations and the error log. */
@NullMarked
package jiffy.desktop;

import org.jspecify.annotations.NullMarked;
