package jiffy.game;

import java.io.IOException;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceChannel;
import jiffy.model.RefusedFileException;
import jiffy.read.document.PcmFormat;
import jiffy.read.document.SoundStream;

/** Reads a sound file whole into memory, as 16-bit samples. */
final class WavFile {
    private static final int MAX_BYTES = 16 << 20;

    private WavFile() {}

    static SoundStream read(Location location) throws IOException {
        try (ByteSource source = location.open();
                AudioInputStream stored = AudioSystem.getAudioInputStream(SourceChannel.stream(source))) {
            PcmFormat format = new PcmFormat(
                    Math.round(stored.getFormat().getSampleRate()),
                    16,
                    stored.getFormat().getChannels(),
                    true);
            if (format.rate() < 1 || format.rate() > 384_000 || format.channels() > 2) {
                throw new UnsupportedAudioFileException();
            }
            byte[] samples = AudioSystem.getAudioInputStream(
                            new AudioFormat(stored.getFormat().getSampleRate(), 16, format.channels(), true, false),
                            stored)
                    .readNBytes(MAX_BYTES + 1);
            if (samples.length > MAX_BYTES) {
                throw new RefusedFileException("It is longer than the limit of 16 MiB.");
            }
            return new SoundStream(
                    ByteSource.of(samples), 0, format, List.of(new SoundStream.Block(0, samples.length)));
        } catch (UnsupportedAudioFileException | IllegalArgumentException unknown) {
            throw new RefusedFileException("It is not an uncompressed WAV in mono or stereo.");
        }
    }
}
