/** CompuPhase's EGI extensions: segments, masks, labels, sound, overlays and compression. */
@NullMarked
package jiffy.format.egi;

import org.jspecify.annotations.NullMarked;
