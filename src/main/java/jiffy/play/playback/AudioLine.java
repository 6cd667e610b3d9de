package jiffy.play.playback;

import java.util.Arrays;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import jiffy.read.document.PcmFormat;

/** An open audio device that is written to without blocking, and that knows when the next sample will be heard. */
final class AudioLine implements AutoCloseable {
    private static final double BUFFER_SECONDS = 0.1;

    /** A device that takes no sample for this long is gone. */
    private static final long MAX_IDLE_NANOS = 1_000_000_000;

    /**
     * After a stall of the whole program the device needs a moment to catch up, so it is polled this often before it
     * counts as gone.
     */
    private static final int MAX_IDLE_POLLS = 50;

    /** For this long after a start, PulseAudio reports more room than its buffer has. */
    private static final long SETTLING_NANOS = 300_000_000;

    private final SourceDataLine line;
    private final PcmFormat format;
    private final Clock clock;
    private long started;
    private long bytesSinceStart;
    private long lastWrite;
    private int idlePolls;

    AudioLine(AudioOutput output, PcmFormat format, Clock clock) throws LineUnavailableException {
        this.format = format;
        this.clock = clock;
        AudioFormat audioFormat = AudioOutput.formatOf(format);
        try {
            line = output.lineFor(audioFormat);
            line.open(audioFormat, (int) Math.max(format.bytesIn(BUFFER_SECONDS), 8L * format.sampleBytes()));
        } catch (IllegalArgumentException | SecurityException noDevice) {
            throw (LineUnavailableException) new LineUnavailableException().initCause(noDevice);
        }
    }

    PcmFormat format() {
        return format;
    }

    /** Whether samples of a format can be written. Not {@code equals}, whose first call on a record takes 50 ms. */
    boolean takes(PcmFormat other) {
        return other.rate() == format.rate() && other.bits() == format.bits() && other.channels() == format.channels();
    }

    /** Drops what has not been heard, and stops. */
    void stop() {
        line.stop();
        line.flush();
    }

    void start() {
        started = clock.nanos();
        lastWrite = started;
        bytesSinceStart = 0;
        line.start();
    }

    /** Whether so many bytes can be written at once. */
    boolean hasRoomFor(int bytes) throws LineUnavailableException {
        boolean hasRoom = line.available() >= bytes;
        idlePolls = !hasRoom && clock.nanos() - lastWrite > MAX_IDLE_NANOS ? idlePolls + 1 : 0;
        if (idlePolls > MAX_IDLE_POLLS) {
            throw new LineUnavailableException("the device has stopped");
        }
        return hasRoom;
    }

    /** When a sample that is written now will be heard. */
    double nextSampleNanos() {
        long now = clock.nanos();
        double reported = now + nanosOf(Math.max(0, line.getBufferSize() - line.available()));
        return now - started < SETTLING_NANOS ? Math.max(reported, started + nanosOf(bytesSinceStart)) : reported;
    }

    private double nanosOf(long bytes) {
        return 1e9 * bytes / format.sampleBytes() / format.rate();
    }

    void write(byte[] samples) throws LineUnavailableException {
        if (line.write(samples, 0, samples.length) < samples.length) {
            throw new LineUnavailableException("the device has gone");
        }
        bytesSinceStart += samples.length;
        lastWrite = clock.nanos();
    }

    /** So many samples of silence. */
    byte[] silence(int samples) {
        byte[] bytes = new byte[samples * format.sampleBytes()];
        Arrays.fill(bytes, (byte) (format.bits() == 8 ? 0x80 : 0));
        return bytes;
    }

    @Override
    public void close() {
        line.close();
    }
}
