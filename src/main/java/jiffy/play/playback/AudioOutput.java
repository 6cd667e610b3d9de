package jiffy.play.playback;

import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import jiffy.read.document.PcmFormat;
import jiffy.read.document.SoundStream;

/** Where sound goes. Tests put a fake line here. */
@FunctionalInterface
public interface AudioOutput {
    /** The machine's default device. */
    static AudioOutput system() {
        return format -> AudioSystem.getSourceDataLine(format);
    }

    /** A line, not yet open. May also throw {@link IllegalArgumentException}, as the JDK does with no device. */
    SourceDataLine lineFor(AudioFormat format) throws LineUnavailableException;

    /** What {@link SoundStream#read} gives for a stored format, in the JDK's terms. */
    static AudioFormat formatOf(PcmFormat pcm) {
        return new AudioFormat(pcm.rate(), pcm.bits(), pcm.channels(), pcm.bits() == 16, false);
    }
}
