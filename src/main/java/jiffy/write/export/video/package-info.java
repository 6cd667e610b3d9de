/** Writing video through the installed FFmpeg. */
@NullMarked
package jiffy.write.export.video;

import org.jspecify.annotations.NullMarked;
