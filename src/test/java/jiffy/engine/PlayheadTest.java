package jiffy.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Decoded;
import jiffy.fixture.FlakySource;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.play.render.Scanlines;
import jiffy.read.document.IndexScope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayheadTest {
    private final TestAnimation film = TestAnimation.counting(8, 4, 3);

    private FlicBuilder threeFrames() {
        return new FlicBuilder(8, 4)
                .frame(film.colours(0), film.whole(0))
                .frame(film.delta(0, 1))
                .frame(film.delta(1, 2));
    }

    @Test
    void loopingIsRightWithAGoodAWrongOrNoRingFrame() throws IOException {
        byte[] good = threeFrames().ring(film.delta(2, 0)).build();
        byte[] wildOffset = Bytes.patched(good, 84, new Bytes().u32(131));
        for (byte[] file : List.of(
                good, wildOffset, threeFrames().ring().build(), threeFrames().build())) {
            Playhead playhead = Decoded.open(file).newStreamingPlayhead();
            playhead.seek(0);
            for (int step = 1; step < 8; step++) {
                playhead.advance();
                assertThat(Scanlines.argb(playhead.picture()))
                        .isEqualTo(film.pictures().get(step % 3));
            }
        }
    }

    @Test
    void theRingFrameIsAppliedAndChecked() throws IOException {
        assertThat(Decoded.of(threeFrames().ring().build()).notes())
                .singleElement()
                .asString()
                .contains("does not restore");
    }

    @Test
    void anAbandonedSeekStopsOnAValidFrame() throws IOException {
        Playhead playhead = Decoded.open(threeFrames().build()).newPlayhead();
        assertThat(playhead.seek(2, () -> playhead.frame() == 0)).isFalse();
        assertThat(Scanlines.argb(playhead.picture())).isEqualTo(film.pictures().get(0));
    }

    @Test
    void theScanFindsPaletteChangesAndDamage() throws IOException {
        byte[] broken = Chunks.chunk(7, new Bytes().u16(1, 9));
        byte[] file = threeFrames().frame(Samples.FILM.colours(0)).frame(broken).build();
        FrameScan scan = FrameScan.of(Decoded.open(file), new PaletteHistory(5), () -> false);
        assertThat(scan.paletteChanges().stream()).containsExactly(3);
        assertThat(scan.damaged().stream()).containsExactly(4);
    }

    @Test
    void playingAFileAllocatesNothingPerFrame(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("long.flc"),
                TestAnimation.random(5, 320, 200, 400).flc().build());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Animation animation = Animation.open(file)) {
            Playhead playhead = animation.newStreamingPlayhead();
            playhead.seek(0);
            long before = 0;
            for (int frame = -2000; frame < 20_000; frame++) {
                before = frame == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
                playhead.advance();
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                    .as("bytes in 20,000 frames")
                    .isLessThan(20_000);
        }
    }

    @Test
    void closingAFileStopsItsIndexing() throws IOException {
        FlakySource source = new FlakySource(
                TestAnimation.counting(320, 200, 50).uncompressed().build());
        Animation partial = Animation.open(source, "", IndexScope.FIRST_FRAME);
        AtomicInteger reads = new AtomicInteger();
        source.onRead(() -> {
            if (reads.incrementAndGet() == 5) {
                assertThat(catchThrowable(partial::close)).isNull();
            }
        });
        assertThatThrownBy(() -> partial.indexWhole("")).isInstanceOf(ClosedChannelException.class);
        assertThat(reads).hasValue(5);
    }
}
