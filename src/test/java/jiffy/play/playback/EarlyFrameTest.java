package jiffy.play.playback;

import static jiffy.play.playback.PlayerHarness.MILLI;
import static jiffy.play.playback.PlayerHarness.mode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import jiffy.engine.Animation;
import jiffy.fixture.TestAnimation;
import jiffy.play.render.Scanlines;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The moments before a deadline, in which the next frame has been handed over but is not yet due. */
class EarlyFrameTest {
    private final TestAnimation film = TestAnimation.counting(8, 4, 4);
    private final byte[] file = film.flc().speed(100).build();

    @Test
    void aFrameComesEarlyAndIsShownOnlyAtItsDeadline() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(file, PlayMode.DEFAULT)) {
            for (int step = 1; step < 10; step++) {
                harness.clock.moveTo((100 * step - 21) * MILLI);
                assertThat(harness.upcoming()).isNull();
                harness.clock.moveTo((100 * step - 19) * MILLI);
                DecodedFrame upcoming = harness.upcoming();
                assertThat(Scanlines.argb(upcoming.picture()))
                        .isEqualTo(film.pictures().get(step % 4));
                assertThat(Scanlines.argb(harness.displayed().picture()))
                        .isEqualTo(film.pictures().get((step - 1) % 4));
                assertThat(harness.awaitFrame()).isCloseTo(100 * step * MILLI, within(2L));
                assertThat(harness.displayed()).isSameAs(upcoming);
            }
        }
    }

    @Test
    void aCommandActsAtOnceOnTheFrameThatWasComing() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(file, PlayMode.DEFAULT)) {
            harness.clock.moveTo(90 * MILLI);
            assertThat(harness.upcoming().frame()).isEqualTo(1);
            harness.player.setPlaying(false);
            assertThat(harness.displayed())
                    .extracting(DecodedFrame::frame, DecodedFrame::isPlaying)
                    .containsExactly(1, false);
            assertThat(harness.upcoming()).isNull();
            harness.player.setMode(mode(true, 0.1, Direction.REVERSE, null));
            harness.player.setPlaying(true);
            assertThat(harness.awaitFrame()).isCloseTo(1090 * MILLI, within(2L));
            assertThat(harness.displayed().frame()).isZero();
        }
    }

    @Test
    void aFrameThatTheWindowLeavesWaitingIsCopiedOnceAndOnlyWhenItIsDue() throws Exception {
        TestAnimation longer = TestAnimation.counting(8, 4, 20);
        try (PlayerHarness harness = new PlayerHarness(longer.flc().speed(100).build(), PlayMode.DEFAULT)) {
            harness.clock.moveTo(90 * MILLI);
            harness.clock.settle();
            assertThat(harness.player.awaitsCollection()).isTrue();
            assertThat(harness.player.copyDueFrame()).as("not due yet").isEmpty();

            harness.clock.moveTo(101 * MILLI);
            harness.clock.settle();
            DecodedFrame copy = harness.player.copyDueFrame().orElseThrow();
            assertThat(harness.player.copyDueFrame()).as("a second time").isEmpty();
            assertThat(harness.displayed().frame())
                    .as("the window still gets it")
                    .isOne();
            assertThat(harness.player.awaitsCollection()).isFalse();

            for (int later = 0; later < 9; later++) {
                harness.awaitFrame();
                assertThat(harness.player.copyDueFrame()).as("collected").isEmpty();
                assertThat(Scanlines.argb(copy.picture()))
                        .isEqualTo(longer.pictures().get(1));
            }
        }
    }

    @Test
    void theLastFrameGetsAllItsTime() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(file, mode(false, 1, Direction.FORWARD, null))) {
            harness.play(3);
            assertThat(harness.awaitFrame()).isCloseTo(400 * MILLI, within(2L));
            assertThat(harness.displayed())
                    .extracting(DecodedFrame::frame, DecodedFrame::isPlaying)
                    .containsExactly(3, false);
        }
    }

    @Test
    void aFileThatChangesShowsTheFrameDecodedAheadAndNoMore(@TempDir Path folder) throws Exception {
        Path path = Files.write(folder.resolve("a.flc"), file);
        try (PlayerHarness harness = new PlayerHarness(Animation.open(path), PlayMode.DEFAULT, new FakeLine())) {
            harness.clock.moveTo(90 * MILLI);
            assertThat(harness.upcoming().frame()).isEqualTo(1);
            Files.write(path, new byte[5000]);
            harness.clock.moveTo(100 * MILLI);
            assertThat(harness.displayed().frame()).isEqualTo(1);
            harness.clock.moveTo(190 * MILLI);
            assertThat(harness.failures).hasSize(1);
            assertThat(harness.upcoming()).isNull();
            assertThat(Scanlines.argb(harness.displayed().picture()))
                    .isEqualTo(film.pictures().get(1));
            assertThat(harness.clock.settle()).isEqualTo(Clock.NEVER);
        }
    }

    @Property(seed = "70", tries = 100)
    void everyFrameHasItsOwnPixelsWheneverCommandsCome(@ForAll Random random) throws Exception {
        TestAnimation noise = TestAnimation.random(random.nextLong(), 8, 4, 6);
        try (PlayerHarness harness = new PlayerHarness(noise.flc().speed(30).build(), PlayMode.DEFAULT)) {
            for (int step = 0; step < 100; step++) {
                harness.clock.moveTo(harness.clock.nanos() + random.nextInt(20) * MILLI);
                switch (random.nextInt(12)) {
                    case 0 -> harness.player.togglePlaying();
                    case 1 -> harness.player.setPlaying(true);
                    case 2 -> harness.player.seek(random.nextInt(6));
                    case 3 -> harness.player.setMode(randomMode(random));
                    default -> {}
                }
                for (DecodedFrame shown : held(harness)) {
                    assertThat(Scanlines.argb(shown.picture()))
                            .isEqualTo(noise.frames().get(shown.frame()).argb());
                    if (shown.previous() != null) {
                        assertThat(Scanlines.argb(shown.previous()))
                                .isEqualTo(noise.frames().get(shown.frame() - 1).argb());
                    }
                }
                assertThat(harness.clock.settle() != Clock.NEVER)
                        .isEqualTo(harness.displayed().isPlaying());
            }
        }
    }

    private static PlayMode randomMode(Random random) {
        Direction direction = Direction.values()[random.nextInt(Direction.values().length)];
        return new PlayMode(
                random.nextBoolean(), 1 + random.nextInt(4), direction, null, null, false, random.nextBoolean());
    }

    private static List<DecodedFrame> held(PlayerHarness harness) throws InterruptedException {
        return Stream.of(harness.displayed(), harness.upcoming())
                .filter(Objects::nonNull)
                .toList();
    }

    /** The window keeps two frames and collects whenever it likes; the player must write into neither. */
    @Property(seed = "70", tries = 100)
    void aSlowWindowGetsTheNewestDueFrameAndNoneIsOverwritten(@ForAll Random random) throws Exception {
        TestAnimation longer = TestAnimation.counting(8, 4, 200);
        try (PlayerHarness harness = new PlayerHarness(longer.flc().speed(30).build(), PlayMode.DEFAULT)) {
            for (long now = 0; now < 1500; ) {
                List<DecodedFrame> held = held(harness);
                List<Integer> frames = held.stream().map(DecodedFrame::frame).toList();
                for (int wakes = random.nextInt(6); wakes >= 0; wakes--) {
                    now += 1 + random.nextInt(25);
                    harness.clock.moveTo(now * MILLI);
                }
                assertThat(held).map(DecodedFrame::frame).isEqualTo(frames);
                int due = (int) (now / 30);
                assertThat(harness.displayed().frame()).isEqualTo(due);
                assertThat(
                                harness.upcoming() == null
                                        ? due + 1
                                        : harness.upcoming().frame())
                        .isEqualTo(due + 1);
            }
        }
    }
}
