/** What an export format is, and the formats that need only one class. */
@NullMarked
package jiffy.write.export.format;

import org.jspecify.annotations.NullMarked;
