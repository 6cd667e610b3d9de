/** Animator's other files: pictures, masks, polygons, tweens and optics. */
@NullMarked
package jiffy.read.format.companion;

import org.jspecify.annotations.NullMarked;
