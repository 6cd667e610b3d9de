package jiffy.play.playback;

import static jiffy.play.playback.PlayerHarness.MILLI;
import static jiffy.play.playback.PlayerHarness.mode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import jiffy.engine.Animation;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.FlakySource;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.model.Delay;
import jiffy.play.render.Scanlines;
import jiffy.read.document.FrameRange;
import jiffy.read.document.IndexScope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlayerTest {
    private final TestAnimation film = TestAnimation.counting(8, 4, 4);
    private final byte[] file = film.flc().build();

    @Test
    void sevenHundredJiffiesAreExactlyTenSecondsHoweverLateEachWakeUpIs() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(film.fli().speed(1).build(), PlayMode.DEFAULT)) {
            for (int step = 1; step < 700; step++) {
                harness.clock.moveTo(harness.clock.settle() + step % 5 * MILLI);
                harness.clock.moveTo(harness.clock.settle() + step % 3 * MILLI);
                assertThat(harness.displayed().frame()).isEqualTo(step % 4);
            }
            assertThat(harness.awaitFrame()).isCloseTo(10_000 * MILLI, within(2L));
        }
    }

    @Test
    void framesKeepTheirOwnDelaysAcrossTheLoop() throws Exception {
        try (PlayerHarness harness =
                new PlayerHarness(film.withDelays(120, 0, 15, 0).flc().build(), PlayMode.DEFAULT)) {
            for (long due : new long[] {120, 170, 185, 235, 355, 405}) {
                assertThat(harness.awaitFrame()).isCloseTo(due * MILLI, within(2L));
                assertThat(Scanlines.argb(harness.displayed().picture()))
                        .isEqualTo(film.pictures().get(harness.displayed().frame()));
            }
        }
    }

    @Test
    void withoutLoopingItEndsOnTheLastRealFrameAndPlayStartsOver() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(file, mode(false, 1, Direction.FORWARD, null))) {
            assertThat(harness.play(99)).containsExactly(0, 1, 2, 3);
            assertThat(harness.displayed().frame()).isEqualTo(3);
            assertThat(harness.clock.settle()).isEqualTo(Clock.NEVER);
            harness.player.togglePlaying();
            assertThat(harness.play(99)).containsExactly(0, 1, 2, 3);
        }
    }

    @Test
    void commandsActInTheMiddleOfASeventySecondFrame() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(film.flc().speed(70_000).build(), PlayMode.DEFAULT)) {
            harness.clock.moveTo(30_000 * MILLI);
            harness.player.setMode(mode(true, 8, Direction.FORWARD, null));
            assertThat(harness.awaitFrame()).isCloseTo(35_000 * MILLI, within(2L));
            harness.player.seek(2);
            assertThat(harness.displayed().frame()).isEqualTo(2);
            assertThat(harness.displayed().isPlaying()).isTrue();
        }
    }

    @Test
    void pausedOrSuspendedItSleepsForEverAndThenFinishesTheFrame() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(file, PlayMode.DEFAULT)) {
            harness.clock.moveTo(20 * MILLI);
            harness.player.setPlaying(false);
            assertThat(harness.clock.settle()).isEqualTo(Clock.NEVER);
            harness.player.setSuspended(true);
            harness.player.setPlaying(true);
            assertThat(harness.clock.settle()).isEqualTo(Clock.NEVER);
            harness.clock.moveTo(1000 * MILLI);
            harness.player.setSuspended(false);
            assertThat(harness.awaitFrame()).isCloseTo(1030 * MILLI, within(2L));
        }
    }

    @Test
    void speedStaysWithinItsLimitsAndAFixedRateOverridesTheFile() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(file, mode(true, 0.001, Direction.FORWARD, null))) {
            assertThat(harness.awaitFrame()).isCloseTo(500 * MILLI, within(2L));
            harness.player.setMode(new PlayMode(true, 99, Direction.FORWARD, null, new Delay(1, 5), false, false));
            assertThat(harness.awaitFrame()).isCloseTo(525 * MILLI, within(2L));
        }
    }

    @Test
    void whenLateItShowsTheNewestFrameAndAfterASuspendItResumes() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(file, PlayMode.DEFAULT)) {
            harness.clock.moveTo(160 * MILLI);
            assertThat(Scanlines.argb(harness.displayed().picture()))
                    .isEqualTo(film.pictures().get(3));
            assertThat(harness.awaitFrame()).isCloseTo(200 * MILLI, within(2L));
            long eightHours = TimeUnit.HOURS.toNanos(8) + 70 * MILLI;
            harness.clock.moveTo(eightHours);
            assertThat(harness.displayed().frame()).isEqualTo(1);
            assertThat(harness.awaitFrame()).isCloseTo(eightHours + 50 * MILLI, within(2L));
        }
    }

    @Test
    void steppingPausesAndWrapsOnlyWhenLooping() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(file, PlayMode.DEFAULT)) {
            harness.player.step(-1);
            assertThat(harness.displayed())
                    .extracting(DecodedFrame::frame, DecodedFrame::isPlaying)
                    .containsExactly(3, false);
            harness.player.setMode(mode(false, 1, Direction.FORWARD, null));
            harness.player.step(1);
            assertThat(harness.displayed().frame()).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "REVERSE,        true,  0, 4, 0 3 2 1 0 3 2 1 0",
        "REVERSE,        false, 0, 4, 3 2 1 0",
        "BACK_AND_FORTH, true,  0, 4, 0 1 2 3 2 1 0 1 2",
        "BACK_AND_FORTH, false, 0, 4, 0 1 2 3 2 1 0",
        "FORWARD,        true,  1, 2, 1 2 1 2 1 2 1 2 1",
        "BACK_AND_FORTH, true,  2, 1, 2 2 2 2 2 2 2 2 2"
    })
    void directionAndRangeDecideTheOrder(Direction direction, boolean loop, int first, int count, String order)
            throws Exception {
        try (PlayerHarness harness = new PlayerHarness(file, mode(loop, 1, direction, new FrameRange(first, count)))) {
            assertThat(harness.play(8).stream().map(String::valueOf)).containsExactly(order.split(" "));
        }
    }

    @Test
    void segmentsRepeatLeadOnAndFollowThePathMap() throws Exception {
        try (PlayerHarness harness = new PlayerHarness(EgiSamples.segments(0xFFFF), PlayMode.DEFAULT)) {
            assertThat(harness.play(6)).containsExactly(0, 1, 0, 1, 2, 3, 2);
            harness.player.chooseClip(2);
            assertThat(harness.displayed().chosenClip()).isEqualTo(2);
            assertThat(harness.play(6)).containsExactly(2, 3, 0, 1, 4, 5, 4);
            harness.player.chooseClip(1);
            assertThat(harness.displayed().frame()).as("with no path, at once").isEqualTo(2);
        }
    }

    @Test
    void thePreviousFrameComesAlongOnRequestEvenAfterASeek() throws Exception {
        try (PlayerHarness harness =
                new PlayerHarness(file, new PlayMode(true, 1, Direction.FORWARD, null, null, false, true))) {
            assertThat(harness.displayed().previous()).isNull();
            harness.player.seek(3);
            assertThat(Scanlines.argb(harness.displayed().previous()))
                    .isEqualTo(film.pictures().get(2));
        }
    }

    @Test
    void aFileThatIsDeletedOrRenamedOverPlaysOn(@TempDir Path folder) throws Exception {
        Requires.linux();
        Path path = Files.write(folder.resolve("a.flc"), file);
        try (PlayerHarness harness = new PlayerHarness(Animation.open(path), PlayMode.DEFAULT, new FakeLine())) {
            Files.delete(path);
            assertThat(harness.play(2)).containsExactly(0, 1, 2);
            Files.write(path, Samples.terror());
            assertThat(harness.play(2)).containsExactly(2, 3, 0);
            assertThat(harness.failures).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5000})
    void aFileThatIsTruncatedOrRewrittenPausesOnItsLastGoodFrame(int newLength, @TempDir Path folder) throws Exception {
        Path path = Files.write(folder.resolve("a.flc"), file);
        try (PlayerHarness harness = new PlayerHarness(Animation.open(path), PlayMode.DEFAULT, new FakeLine())) {
            Files.write(path, new byte[newLength]);
            harness.clock.moveTo(50 * MILLI);
            assertThat(harness.failures).containsExactly("The file was changed on disk while it was open.");
            assertThat(harness.displayed().frame()).isZero();
            assertThat(harness.clock.settle()).isEqualTo(Clock.NEVER);
        }
    }

    @Test
    void aBugPausesAndIsReportedAndTheThreadLivesOn() throws Exception {
        FlakySource source = new FlakySource(file);
        try (PlayerHarness harness = new PlayerHarness(
                Animation.open(source, "", IndexScope.WHOLE_FILE), PlayMode.DEFAULT, new FakeLine())) {
            source.failWith(new IllegalStateException("a bug"));
            harness.clock.moveTo(50 * MILLI);
            assertThat(harness.failures).containsExactly("a bug");
            assertThat(harness.clock.settle()).isEqualTo(Clock.NEVER);
            source.failWith(null);
            harness.player.seek(2);
            assertThat(harness.displayed())
                    .extracting(DecodedFrame::frame, DecodedFrame::isPlaying)
                    .containsExactly(2, false);
        }
    }
}
