/** FLIC frames inside the video containers AVI and QuickTime. */
@NullMarked
package jiffy.format.video;

import org.jspecify.annotations.NullMarked;
