package jiffy.playback;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import jiffy.document.PcmFormat;
import jiffy.document.SoundStream;
import jiffy.io.ByteSource;
import org.jspecify.annotations.Nullable;

/** Feeds one stream at a time to an audio line, on a thread of its own that exists only once there is sound. */
final class Speaker {
    private static final double BLOCK_SECONDS = 0.02;
    private static final int BLOCKS_BUFFERED = 6;

    /** Less lateness than this cannot be heard, and skipping it would clip the start of a sound. */
    private static final long AUDIBLE_LAG_NANOS = 30_000_000;

    private final ByteSource source;
    private final AudioOutput output;
    private final Ticker ticker;
    private final Runnable onUnavailable;
    private final Semaphore changes = new Semaphore(0);
    private volatile @Nullable Cue wanted;
    private volatile boolean closed;
    private boolean started;

    private @Nullable SourceDataLine line;
    private @Nullable PcmFormat lineFormat;

    private record Cue(SoundStream stream, double seconds, long nanos) {}

    Speaker(ByteSource source, AudioOutput output, Ticker ticker, Runnable onUnavailable) {
        this.source = source;
        this.output = output;
        this.ticker = ticker;
        this.onUnavailable = onUnavailable;
    }

    /** Plays a stream from a time in it, which should have sounded at {@code nanos}. */
    void play(SoundStream stream, double seconds, long nanos) {
        if (!started) {
            started = true;
            Thread thread = new Thread(this::run, "jiffy-sound");
            thread.setDaemon(true);
            thread.start();
        }
        change(new Cue(stream, seconds, nanos));
    }

    void silence() {
        if (wanted != null) {
            change(null);
        }
    }

    void close() {
        closed = true;
        change(null);
    }

    private void change(@Nullable Cue cue) {
        if (!closed || cue == null) {
            wanted = cue;
            changes.release();
        }
    }

    private void run() {
        try {
            while (!closed) {
                changes.acquireUninterruptibly();
                changes.drainPermits();
                Cue cue = wanted;
                if (line != null) {
                    line.stop();
                    line.flush();
                }
                if (cue != null) {
                    feed(cue);
                }
            }
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException noDevice) {
            closed = true;
            onUnavailable.run();
        } catch (IOException unreadable) {
            closed = true; // The playback thread meets the same failure, and reports it.
        } finally {
            closeLine();
        }
    }

    private void feed(Cue cue) throws LineUnavailableException, IOException {
        PcmFormat format = cue.stream().format();
        byte[] block = new byte[(int) Math.max(format.sampleBytes(), format.bytesIn(BLOCK_SECONDS))];
        SourceDataLine open = lineFor(format, BLOCKS_BUFFERED * block.length);
        long lag = ticker.nanos() - cue.nanos();
        long position = format.bytesIn(cue.seconds() + (lag > AUDIBLE_LAG_NANOS ? lag / 1e9 : 0));
        open.start();
        while (changes.availablePermits() == 0 && position < cue.stream().length()) {
            int count = cue.stream().read(source, position, block);
            open.write(block, 0, count);
            position += count;
        }
    }

    private SourceDataLine lineFor(PcmFormat format, int bufferBytes) throws LineUnavailableException {
        if (line == null || !format.equals(lineFormat)) {
            closeLine();
            AudioFormat audioFormat = AudioOutput.formatOf(format);
            line = output.lineFor(audioFormat);
            line.open(audioFormat, bufferBytes);
            lineFormat = format;
        }
        return line;
    }

    private void closeLine() {
        if (line != null) {
            line.close();
            line = null;
        }
    }
}
