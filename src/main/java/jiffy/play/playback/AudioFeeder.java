package jiffy.play.playback;

import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.LineUnavailableException;
import jiffy.engine.Animation;
import jiffy.read.document.PcmFormat;
import jiffy.read.document.SoundStream;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the audio device on a thread of its own, which exists only for a file that has sound. The picture's clock
 * leads: when the device falls behind it, as after a stall, samples are skipped, and when the device runs ahead, it
 * gets silence.
 */
final class AudioFeeder {
    private static final double BLOCK_SECONDS = 0.01;
    private static final long POLL_MILLIS = 4;
    private static final long MAX_OPENING_MILLIS = 1500;

    /** Less drift than this cannot be noticed, and correcting it would be heard as a click. */
    private static final double MAX_DRIFT_NANOS = 28e6;

    /** A device reports its position in coarse steps, so drift counts only when this many readings in a row show it. */
    private static final int DRIFT_READINGS = 20;

    private final Animation animation;
    private final AudioOutput output;
    private final Clock clock;
    private final Player.Listener listener;
    private final BlockingQueue<Cue> cues = new LinkedBlockingQueue<>();
    private final CountDownLatch opened = new CountDownLatch(1);
    private volatile boolean closed;

    // The rest belongs to the sound thread.
    private @Nullable AudioLine line;
    private @Nullable SoundSchedule schedule;
    private boolean reportedUnavailable;
    private int driftingReadings;

    /** The time, in nanoseconds on the player's clock, from which {@link #samplesWritten} counts. */
    private double origin;

    private long samplesWritten;

    /**
     * @param schedule null for silence
     * @param jump whether playback jumped, so that the samples already in the device's buffer must be dropped
     */
    private record Cue(@Nullable SoundSchedule schedule, long nanos, boolean jump) {}

    AudioFeeder(Animation animation, AudioOutput output, Clock clock, Player.Listener listener) {
        this.animation = animation;
        this.output = output;
        this.clock = clock;
        this.listener = listener;
    }

    /** Opens the device, and waits for that. If the picture started first, the start of the sound would be skipped. */
    void open() throws InterruptedException {
        if (hasSound()) {
            Thread thread = new Thread(this::run, "jiffy-sound");
            thread.setDaemon(true);
            thread.start();
            opened.await(MAX_OPENING_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Follows a new schedule from now on, or is silent if that is null. */
    void cue(@Nullable SoundSchedule next, long nanos, boolean jump) {
        if (hasSound()) {
            cues.add(new Cue(next, nanos, jump));
        }
    }

    void close() {
        closed = true;
        cue(null, 0, true);
    }

    private boolean hasSound() {
        return !animation.document().extras().sound().isEmpty();
    }

    private void run() {
        try {
            while (!closed) {
                try {
                    serve();
                } catch (LineUnavailableException unavailable) {
                    loseLine();
                }
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        } catch (IOException unreadable) {
            // The playback thread reads the same file, so it fails too, and reports it.
        } catch (RuntimeException | Error bug) {
            listener.failed(bug);
        } finally {
            opened.countDown();
            closeLine();
        }
    }

    private void serve() throws InterruptedException, LineUnavailableException, IOException {
        if (opened.getCount() > 0) {
            line = new AudioLine(output, firstFormat(), clock);

            opened.countDown();
        }
        Cue cue = schedule == null ? cues.take() : cues.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        for (; cue != null; cue = cues.poll()) {
            accept(cue);
        }
        boolean hasRoom = true;
        while (hasRoom && schedule != null && line != null && cues.isEmpty()) {
            hasRoom = writeBlock(schedule, line);
        }
    }

    private PcmFormat firstFormat() {
        return animation.document().extras().sound().get(0).format();
    }

    /** A device that was lost is tried again at each jump, such as pausing and playing. */
    private void accept(Cue cue) throws LineUnavailableException {
        boolean restart = cue.jump() || schedule == null || cue.schedule() == null;
        schedule = cue.schedule();
        if (restart && line != null) {
            line.stop();
        }
        if (restart && schedule != null) {
            line = line == null ? new AudioLine(output, firstFormat(), clock) : line;
            line.start();
            moveTo((double) cue.nanos());
        }
    }

    /** Writes up to the end of a block or of a frame; false if the device has no room. */
    private boolean writeBlock(SoundSchedule current, AudioLine device) throws LineUnavailableException, IOException {
        PcmFormat format = device.format();
        int block = (int) Math.max(1, BLOCK_SECONDS * format.rate());
        if (!device.hasRoomFor(block * format.sampleBytes())) {
            return false;
        }
        double sampleNanos = 1e9 / format.rate();
        double due = origin + samplesWritten * sampleNanos;
        double drift = device.nextSampleNanos() - due;
        driftingReadings = Math.abs(drift) > MAX_DRIFT_NANOS ? driftingReadings + 1 : 0;
        if (drift > 2 * MAX_DRIFT_NANOS) {
            // The buffer has run empty. After that the device reports wrong positions until it is restarted.
            device.stop();
            device.start();
            moveTo((double) clock.nanos());
        } else if (drift > 0 && driftingReadings >= DRIFT_READINGS) {
            moveTo(due + drift - MAX_DRIFT_NANOS / 3); // Readings overstate the delay, so skip a little less.

        } else if (driftingReadings >= DRIFT_READINGS) {
            device.write(device.silence(block));
        } else {
            SoundSchedule.Span span = current.at(due + sampleNanos / 2);
            if (span.stream() != null && !device.takes(span.stream().format())) {
                changeFormat(span.stream().format(), due);
            } else {
                writeSamples(device, span, (int) Math.max(
                        1, Math.min(block, Math.rint((span.end() - due) / sampleNanos))));
            }
        }
        return true;
    }

    private void writeSamples(AudioLine device, SoundSchedule.Span span, int count)
            throws LineUnavailableException, IOException {
        byte[] samples = device.silence(count);
        SoundStream stream = span.stream();
        if (stream != null) {
            // Counting from a fixed origin keeps rounding from dropping or doubling a sample between blocks.
            long first =
                    Math.round((origin - span.streamStart()) * device.format().rate() / 1e9 + 0.01) + samplesWritten;
            stream.read(Math.max(0, first) * device.format().sampleBytes(), samples);
        }
        device.write(samples);
        samplesWritten += count;
    }

    /** Lets the device play what it holds, and then opens it anew. */
    private void changeFormat(PcmFormat format, double due) throws LineUnavailableException {
        LockSupport.parkNanos((long) (due - clock.nanos()));
        closeLine();
        line = new AudioLine(output, format, clock);
        line.start();
        moveTo(due);
    }

    private void moveTo(double nanos) {
        origin = nanos;
        samplesWritten = 0;
        driftingReadings = 0;
    }

    private void loseLine() {
        closeLine();
        schedule = null;
        opened.countDown();
        if (!reportedUnavailable && !closed) {
            reportedUnavailable = true;
            listener.soundUnavailable();
        }
    }

    private void closeLine() {
        if (line != null) {
            line.close();
            line = null;
        }
    }
}
