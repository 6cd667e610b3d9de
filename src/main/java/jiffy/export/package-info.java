/** Writers for GIF, APNG, video, PNG, sprite sheets, FLC, palettes and WAV. All stream their frames. */
@NullMarked
package jiffy.export;

import org.jspecify.annotations.NullMarked;
