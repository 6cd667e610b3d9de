/** PCX files: one for each frame, or a unit's storyboard. */
@NullMarked
package jiffy.write.export.pcx;

import org.jspecify.annotations.NullMarked;
