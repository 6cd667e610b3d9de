/** The playback thread, its clock, and sound. */
@NullMarked
package jiffy.play.playback;

import org.jspecify.annotations.NullMarked;
