/** What every layer shares: progress, the platform, and what is packed into the jar. */
@NullMarked
package jiffy.io;

import org.jspecify.annotations.NullMarked;
