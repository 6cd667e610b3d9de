/** The frames and sound to be exported, and what the writers share in coding them. */
@NullMarked
package jiffy.write.export.frames;

import org.jspecify.annotations.NullMarked;
