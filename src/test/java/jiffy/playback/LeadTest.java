package jiffy.playback;

import static jiffy.playback.Rig.MILLI;
import static jiffy.playback.Rig.mode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import jiffy.engine.Animation;
import jiffy.fixture.Film;
import jiffy.vga.Scanlines;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The moments before a deadline, in which the next frame has been handed over but is not yet due. */
class LeadTest {
    private final Film film = Film.counting(8, 4, 4);
    private final byte[] file = film.flc().speed(100).build();

    @Test
    void aFrameComesEarlyAndIsShownOnlyAtItsDeadline() throws Exception {
        try (Rig rig = new Rig(file, PlayMode.USUAL)) {
            for (int step = 1; step < 10; step++) {
                rig.ticker.moveTo((100 * step - 21) * MILLI);
                assertThat(rig.coming()).isNull();
                rig.ticker.moveTo((100 * step - 19) * MILLI);
                Shot coming = rig.coming();
                assertThat(Scanlines.argb(coming.picture()))
                        .isEqualTo(film.pictures().get(step % 4));
                assertThat(Scanlines.argb(rig.shot().picture()))
                        .isEqualTo(film.pictures().get((step - 1) % 4));
                assertThat(rig.awaitShot()).isCloseTo(100 * step * MILLI, within(2L));
                assertThat(rig.shot()).isSameAs(coming);
            }
        }
    }

    @Test
    void aCommandActsAtOnceOnTheFrameThatWasComing() throws Exception {
        try (Rig rig = new Rig(file, PlayMode.USUAL)) {
            rig.ticker.moveTo(90 * MILLI);
            assertThat(rig.coming().frame()).isEqualTo(1);
            rig.player.setPlaying(false);
            assertThat(rig.shot()).extracting(Shot::frame, Shot::isPlaying).containsExactly(1, false);
            assertThat(rig.coming()).isNull();
            rig.player.setMode(mode(true, 0.1, Direction.REVERSE, null));
            rig.player.setPlaying(true);
            assertThat(rig.awaitShot()).isCloseTo(1090 * MILLI, within(2L));
            assertThat(rig.shot().frame()).isZero();
        }
    }

    @Test
    void theLastFrameGetsAllItsTime() throws Exception {
        try (Rig rig = new Rig(file, mode(false, 1, Direction.FORWARD, null))) {
            rig.play(3);
            assertThat(rig.awaitShot()).isCloseTo(400 * MILLI, within(2L));
            assertThat(rig.shot()).extracting(Shot::frame, Shot::isPlaying).containsExactly(3, false);
        }
    }

    @Test
    void aFileThatChangesAfterAFrameWasGotReadyShowsThatFrameAndNoOther(@TempDir Path folder) throws Exception {
        Path path = Files.write(folder.resolve("a.flc"), file);
        try (Rig rig = new Rig(Animation.open(path), PlayMode.USUAL, new FakeLine())) {
            rig.ticker.moveTo(90 * MILLI);
            assertThat(rig.coming().frame()).isEqualTo(1);
            Files.write(path, new byte[5000]);
            rig.ticker.moveTo(100 * MILLI);
            rig.ticker.moveTo(190 * MILLI);
            assertThat(rig.failures).hasSize(1);
            assertThat(rig.coming()).isNull();
            assertThat(Scanlines.argb(rig.shot().picture()))
                    .isEqualTo(film.pictures().get(1));
            assertThat(rig.ticker.settle()).isEqualTo(Ticker.NEVER);
        }
    }

    @Property(seed = "70", tries = 100)
    void wheneverCommandsComeEveryShotIsItsOwnFrame(@ForAll Random random) throws Exception {
        Film noise = Film.random(random.nextLong(), 8, 4, 6);
        try (Rig rig = new Rig(noise.flc().speed(30).build(), PlayMode.USUAL)) {
            for (int step = 0; step < 100; step++) {
                rig.ticker.moveTo(rig.ticker.nanos() + random.nextInt(20) * MILLI);
                switch (random.nextInt(12)) {
                    case 0 -> rig.player.togglePlaying();
                    case 1 -> rig.player.setPlaying(true);
                    case 2 -> rig.player.seek(random.nextInt(6));
                    case 3 -> rig.player.setMode(randomMode(random));
                    default -> {}
                }
                for (Shot shot : held(rig)) {
                    assertThat(Scanlines.argb(shot.picture()))
                            .isEqualTo(noise.cels().get(shot.frame()).argb());
                    if (shot.before() != null) {
                        assertThat(Scanlines.argb(shot.before()))
                                .isEqualTo(noise.cels().get(shot.frame() - 1).argb());
                    }
                }
                assertThat(rig.ticker.settle() != Ticker.NEVER)
                        .isEqualTo(rig.shot().isPlaying());
            }
        }
    }

    private static PlayMode randomMode(Random random) {
        Direction direction = Direction.values()[random.nextInt(Direction.values().length)];
        return new PlayMode(
                random.nextBoolean(), 1 + random.nextInt(4), direction, null, null, false, random.nextBoolean());
    }

    private static List<Shot> held(Rig rig) throws InterruptedException {
        return Stream.of(rig.shot(), rig.coming()).filter(Objects::nonNull).toList();
    }

    /** The window keeps two shots and collects whenever it likes; the player must write into neither. */
    @Property(seed = "70", tries = 100)
    void aSlowWindowGetsTheNewestDueShotAndNoneIsOverwritten(@ForAll Random random) throws Exception {
        Film longer = Film.counting(8, 4, 200);
        try (Rig rig = new Rig(longer.flc().speed(30).build(), PlayMode.USUAL)) {
            for (long now = 0; now < 1500; ) {
                List<Shot> held = held(rig);
                List<Integer> frames = held.stream().map(Shot::frame).toList();
                for (int wakes = random.nextInt(6); wakes >= 0; wakes--) {
                    now += 1 + random.nextInt(25);
                    rig.ticker.moveTo(now * MILLI);
                }
                assertThat(held).map(Shot::frame).isEqualTo(frames);
                int due = (int) (now / 30);
                assertThat(rig.shot().frame()).isEqualTo(due);
                assertThat(rig.coming() == null ? due + 1 : rig.coming().frame())
                        .isEqualTo(due + 1);
            }
        }
    }
}
