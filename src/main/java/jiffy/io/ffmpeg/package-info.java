/** Runs the installed FFmpeg, for video and for the sound formats that Java does not read. */
@NullMarked
package jiffy.io.ffmpeg;

import org.jspecify.annotations.NullMarked;
