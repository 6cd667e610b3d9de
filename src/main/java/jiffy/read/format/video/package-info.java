/** FLIC frames inside the video containers AVI and QuickTime. */
@NullMarked
package jiffy.read.format.video;

import org.jspecify.annotations.NullMarked;
