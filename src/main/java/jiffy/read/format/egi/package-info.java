/** CompuPhase's EGI extensions: segments, masks, labels, sound, overlays and compression. */
@NullMarked
package jiffy.read.format.egi;

import org.jspecify.annotations.NullMarked;
