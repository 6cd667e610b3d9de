package jiffy.play.playback;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import jiffy.fixture.NullSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Sound through Java's own ALSA line into PulseAudio. How well it keeps time is the benchmarks' business. */
class RealLineTest {
    private static final int LOOP_SAMPLES = 3 * NullSink.RATE / 10;

    @TempDir
    Path folder;

    private Process play(NullSink sink) throws IOException {
        return sink.connect(SoundDriver.command(Files.write(folder.resolve("a.flc"), NullSink.countingFile(3))))
                .start();
    }

    private static int[] sound(NullSink sink) {
        return sink.heard().stream()
                .mapToInt(NullSink.Heard::sample)
                .dropWhile(sample -> sample == 0)
                .toArray();
    }

    /**
     * A stall of the machine makes the player skip samples, as it should, so one faultless start in several is enough.
     */
    @Test
    void everySampleIsHeardFromTheFirstAndThroughTheLoop() throws IOException {
        int[] expected = IntStream.range(0, 2 * LOOP_SAMPLES)
                .map(i -> i % LOOP_SAMPLES + 1)
                .toArray();
        int[] heard = {};
        for (int attempt = 0; attempt < 5 && !Arrays.equals(heard, expected); attempt++) {
            try (NullSink sink = new NullSink(Files.createDirectory(folder.resolve("sink" + attempt)))) {
                Process player = play(sink);
                try {
                    eventually(() -> assertThat(sound(sink).length).isGreaterThan(expected.length));
                } finally {
                    player.destroyForcibly();
                }
                heard = Arrays.copyOf(sound(sink), expected.length);
            }
        }
        assertThat(Arrays.mismatch(heard, expected))
                .as("the first wrong sample")
                .isNegative();
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aLostDeviceIsReportedAndThePicturePlaysOn() throws IOException {
        try (NullSink sink = new NullSink(folder)) {
            Process player = play(sink);
            try {
                eventually(() -> assertThat(sound(sink)).isNotEmpty());
                sink.unplug();
                assertThat(player.inputReader()
                                .lines()
                                .limit(200)
                                .dropWhile(line -> !line.equals("no sound"))
                                .limit(5))
                        .hasSize(5);
            } finally {
                player.destroyForcibly();
            }
        }
    }
}
