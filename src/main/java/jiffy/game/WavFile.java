package jiffy.game;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.io.source.SourceChannel;
import jiffy.io.source.SpooledSource;
import jiffy.model.RefusedFileException;
import jiffy.read.document.PcmFormat;
import jiffy.read.document.SoundStream;

/** Reads an uncompressed sound file as 16-bit samples. */
final class WavFile {
    /** For a unit's sound, which is read each time that an action is opened. */
    private static final int MAX_ACTION_BYTES = 16 << 20;

    private WavFile() {}

    static SoundStream read(Location location) throws IOException {
        try (ByteSource source = location.open()) {
            return read(source, MAX_ACTION_BYTES)
                    .orElseThrow(() -> new RefusedFileException("It is not an uncompressed WAV in mono or stereo."));
        }
    }

    /** Empty if it is no such file. A long sound lies in a temporary file, which goes once nothing refers to it. */
    static Optional<SoundStream> read(ByteSource source, long maxBytes) throws IOException {
        try (AudioInputStream stored = AudioSystem.getAudioInputStream(SourceChannel.stream(source))) {
            PcmFormat format = new PcmFormat(
                    Math.round(stored.getFormat().getSampleRate()),
                    16,
                    stored.getFormat().getChannels(),
                    true);
            if (format.rate() < 1 || format.rate() > 384_000 || format.channels() > 2 || isMidi(source)) {
                return Optional.empty();
            }
            AudioFormat wide = new AudioFormat(stored.getFormat().getSampleRate(), 16, format.channels(), true, false);
            // A sound stream gives nothing if it is asked for less than one sample.
            SpooledSource samples =
                    SpooledSource.of(new BufferedInputStream(AudioSystem.getAudioInputStream(wide, stored)), maxBytes);
            if (samples.length() > maxBytes) {
                samples.close();
                throw new RefusedFileException("It is longer than the limit of " + (maxBytes >> 20) + " MiB.");
            }
            return Optional.of(
                    new SoundStream(samples, 0, format, List.of(new SoundStream.Block(0, (int) samples.length()))));
        } catch (UnsupportedAudioFileException | IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** Java would synthesise it, with instruments that the game never had. */
    private static boolean isMidi(ByteSource source) throws IOException {
        return new ReadWindow(source, 4).tag(0).equals("MThd");
    }
}
