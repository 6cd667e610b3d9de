package jiffy.playback;

import static jiffy.playback.Rig.MILLI;
import static jiffy.playback.Rig.mode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import jiffy.document.Extent;
import jiffy.engine.Animation;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.Film;
import jiffy.fixture.FlakySource;
import jiffy.fixture.Needs;
import jiffy.fixture.Samples;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.vga.Scanlines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlayerTest {
    private final Film film = Film.counting(8, 4, 4);
    private final byte[] file = film.flc().build();

    @Test
    void sevenHundredJiffiesAreExactlyTenSecondsHoweverLateEachWakeUpIs() throws Exception {
        try (Rig rig = new Rig(film.fli().speed(1).build(), PlayMode.USUAL)) {
            for (int step = 1; step < 700; step++) {
                rig.ticker.moveTo(rig.ticker.settle() + step % 5 * MILLI);
                rig.ticker.moveTo(rig.ticker.settle() + step % 3 * MILLI);
                assertThat(rig.shot().frame()).isEqualTo(step % 4);
            }
            assertThat(rig.awaitShot()).isCloseTo(10_000 * MILLI, within(2L));
        }
    }

    @Test
    void framesKeepTheirOwnDelaysAcrossTheLoop() throws Exception {
        try (Rig rig = new Rig(film.withDelays(120, 0, 15, 0).flc().build(), PlayMode.USUAL)) {
            for (long due : new long[] {120, 170, 185, 235, 355, 405}) {
                assertThat(rig.awaitShot()).isCloseTo(due * MILLI, within(2L));
                assertThat(Scanlines.argb(rig.shot().picture()))
                        .isEqualTo(film.pictures().get(rig.shot().frame()));
            }
        }
    }

    @Test
    void withoutLoopingItEndsOnTheLastRealFrameAndPlayStartsOver() throws Exception {
        try (Rig rig = new Rig(file, mode(false, 1, Direction.FORWARD, null))) {
            assertThat(rig.play(99)).containsExactly(0, 1, 2, 3);
            assertThat(rig.shot().frame()).isEqualTo(3);
            assertThat(rig.ticker.settle()).isEqualTo(Ticker.NEVER);
            rig.player.togglePlaying();
            assertThat(rig.play(99)).containsExactly(0, 1, 2, 3);
        }
    }

    @Test
    void commandsActInTheMiddleOfASeventySecondFrame() throws Exception {
        try (Rig rig = new Rig(film.flc().speed(70_000).build(), PlayMode.USUAL)) {
            rig.ticker.moveTo(30_000 * MILLI);
            rig.player.setMode(mode(true, 8, Direction.FORWARD, null));
            assertThat(rig.awaitShot()).isCloseTo(35_000 * MILLI, within(2L));
            rig.player.seek(2);
            assertThat(rig.shot().frame()).isEqualTo(2);
            assertThat(rig.shot().isPlaying()).isTrue();
        }
    }

    @Test
    void pausedOrSuspendedItSleepsForEverAndThenFinishesTheFrame() throws Exception {
        try (Rig rig = new Rig(file, PlayMode.USUAL)) {
            rig.ticker.moveTo(20 * MILLI);
            rig.player.setPlaying(false);
            assertThat(rig.ticker.settle()).isEqualTo(Ticker.NEVER);
            rig.player.setSuspended(true);
            rig.player.setPlaying(true);
            assertThat(rig.ticker.settle()).isEqualTo(Ticker.NEVER);
            rig.ticker.moveTo(1000 * MILLI);
            rig.player.setSuspended(false);
            assertThat(rig.awaitShot()).isCloseTo(1030 * MILLI, within(2L));
        }
    }

    @Test
    void speedStaysWithinItsLimitsAndAFixedRateOverridesTheFile() throws Exception {
        try (Rig rig = new Rig(file, mode(true, 0.001, Direction.FORWARD, null))) {
            assertThat(rig.awaitShot()).isCloseTo(500 * MILLI, within(2L));
            rig.player.setMode(new PlayMode(true, 99, Direction.FORWARD, null, new Delay(1, 5), false, false));
            assertThat(rig.awaitShot()).isCloseTo(525 * MILLI, within(2L));
        }
    }

    @Test
    void whenLateItShowsTheNewestFrameAndAfterASuspendItResumes() throws Exception {
        try (Rig rig = new Rig(file, PlayMode.USUAL)) {
            rig.ticker.moveTo(160 * MILLI);
            assertThat(Scanlines.argb(rig.shot().picture()))
                    .isEqualTo(film.pictures().get(3));
            assertThat(rig.awaitShot()).isCloseTo(200 * MILLI, within(2L));
            long eightHours = TimeUnit.HOURS.toNanos(8) + 70 * MILLI;
            rig.ticker.moveTo(eightHours);
            assertThat(rig.shot().frame()).isEqualTo(1);
            assertThat(rig.awaitShot()).isCloseTo(eightHours + 50 * MILLI, within(2L));
        }
    }

    @Test
    void steppingPausesAndWrapsOnlyWhenLooping() throws Exception {
        try (Rig rig = new Rig(file, PlayMode.USUAL)) {
            rig.player.step(-1);
            assertThat(rig.shot()).extracting(Shot::frame, Shot::isPlaying).containsExactly(3, false);
            rig.player.setMode(mode(false, 1, Direction.FORWARD, null));
            rig.player.step(1);
            assertThat(rig.shot().frame()).isEqualTo(3);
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
        try (Rig rig = new Rig(file, mode(loop, 1, direction, new Clip("", first, count)))) {
            assertThat(rig.play(8).stream().map(String::valueOf)).containsExactly(order.split(" "));
        }
    }

    @Test
    void segmentsRepeatLeadOnAndFollowThePathMap() throws Exception {
        try (Rig rig = new Rig(EgiSamples.segments(0xFFFF), PlayMode.USUAL)) {
            assertThat(rig.play(6)).containsExactly(0, 1, 0, 1, 2, 3, 2);
            rig.player.chooseClip(2);
            assertThat(rig.shot().chosenClip()).isEqualTo(2);
            assertThat(rig.play(6)).containsExactly(2, 3, 0, 1, 4, 5, 4);
            rig.player.chooseClip(1);
            assertThat(rig.shot().frame()).as("with no path, at once").isEqualTo(2);
        }
    }

    @Test
    void aComparingShotBringsTheFrameBeforeEvenAfterASeek() throws Exception {
        try (Rig rig = new Rig(file, new PlayMode(true, 1, Direction.FORWARD, null, null, false, true))) {
            assertThat(rig.shot().before()).isNull();
            rig.player.seek(3);
            assertThat(Scanlines.argb(rig.shot().before()))
                    .isEqualTo(film.pictures().get(2));
        }
    }

    @Test
    void aFileThatIsDeletedOrRenamedOverPlaysOn(@TempDir Path folder) throws Exception {
        Needs.linux();
        Path path = Files.write(folder.resolve("a.flc"), file);
        try (Rig rig = new Rig(Animation.open(path), PlayMode.USUAL, new FakeLine())) {
            Files.delete(path);
            assertThat(rig.play(2)).containsExactly(0, 1, 2);
            Files.write(path, Samples.terror());
            assertThat(rig.play(2)).containsExactly(2, 3, 0);
            assertThat(rig.failures).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5000})
    void aFileThatIsTruncatedOrRewrittenPausesOnItsLastGoodFrame(int newLength, @TempDir Path folder) throws Exception {
        Path path = Files.write(folder.resolve("a.flc"), file);
        try (Rig rig = new Rig(Animation.open(path), PlayMode.USUAL, new FakeLine())) {
            Files.write(path, new byte[newLength]);
            rig.ticker.moveTo(50 * MILLI);
            assertThat(rig.failures).containsExactly("The file was changed on disk while it was open.");
            assertThat(rig.shot().frame()).isZero();
            assertThat(rig.ticker.settle()).isEqualTo(Ticker.NEVER);
        }
    }

    @Test
    void aBugPausesAndIsReportedAndTheThreadLivesOn() throws Exception {
        FlakySource source = new FlakySource(file);
        try (Rig rig = new Rig(Animation.open(source, "", Extent.WHOLE_FILE), PlayMode.USUAL, new FakeLine())) {
            source.failWith(new IllegalStateException("a bug"));
            rig.ticker.moveTo(50 * MILLI);
            assertThat(rig.failures).containsExactly("a bug");
            assertThat(rig.ticker.settle()).isEqualTo(Ticker.NEVER);
            source.failWith(null);
            rig.player.seek(2);
            assertThat(rig.shot()).extracting(Shot::frame, Shot::isPlaying).containsExactly(2, false);
        }
    }
}
