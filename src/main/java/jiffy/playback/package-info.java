/** The playback thread, its clock, and sound. */
@NullMarked
package jiffy.playback;

import org.jspecify.annotations.NullMarked;
