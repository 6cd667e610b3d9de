package jiffy.play.playback;

import static jiffy.fixture.Await.eventually;
import static jiffy.play.playback.PlayerHarness.MILLI;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import jiffy.fixture.Decoded;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample file's sound counts from 0 to 199, a sample a millisecond, so a sample names its own time. */
class SoundTest {
    private final FakeLine line = new FakeLine();

    private PlayerHarness play(byte[] file) throws Exception {
        return new PlayerHarness(Decoded.open(file), PlayMode.DEFAULT, line);
    }

    /** Lets time pass in steps that the device's buffer outlasts. */
    private void runUntil(PlayerHarness harness, int millis) throws InterruptedException {
        for (long now = harness.clock.nanos() / MILLI; now < millis; ) {
            harness.clock.settle();
            line.expectStarted(true);
            now = Math.min(millis, now + 25);
            harness.clock.moveTo(now * MILLI);
        }
    }

    private static List<Integer> counting(int from, int to) {
        return IntStream.range(from, to).map(time -> time % 200).boxed().toList();
    }

    @Test
    void blocksAreJoinedAndLoopsHaveNoGap() throws Exception {
        try (PlayerHarness harness = play(EgiSamples.sound())) {
            runUntil(harness, 650);
            assertThat(line.heard(0, 650)).isEqualTo(counting(0, 650));
        }
        eventually(() -> assertThat(line.closed).isTrue());
    }

    @Test
    void soundFollowsPauseAndSeek() throws Exception {
        try (PlayerHarness harness = play(EgiSamples.sound())) {
            runUntil(harness, 70);
            harness.player.setPlaying(false);
            line.expectStarted(false);
            harness.clock.moveTo(100 * MILLI);
            harness.player.setPlaying(true);
            runUntil(harness, 120);
            harness.player.seek(3);
            runUntil(harness, 200);
            assertThat(line.heard(70, 100)).containsOnly(FakeLine.NOTHING);
            assertThat(line.heard(100, 120)).isEqualTo(counting(70, 90));
            assertThat(line.heard(120, 200)).isEqualTo(counting(150, 230));
        }
    }

    @Test
    void muteAndOtherSpeedsSilenceItAndItComesBackInStep() throws Exception {
        try (PlayerHarness harness = play(EgiSamples.sound())) {
            line.expectStarted(true);
            harness.player.setMode(new PlayMode(true, 1, Direction.FORWARD, null, null, true, false));
            line.expectStarted(false);
            harness.clock.moveTo(120 * MILLI);
            harness.player.setMode(PlayMode.DEFAULT);
            runUntil(harness, 160);
            assertThat(line.heard(120, 160)).isEqualTo(counting(120, 160));
            harness.player.setMode(PlayerHarness.mode(true, 2, Direction.FORWARD, null));
            line.expectStarted(false);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 400})
    void soundIsBackInStepAfterAStall(int stall) throws Exception {
        try (PlayerHarness harness = play(EgiSamples.sound())) {
            runUntil(harness, 50);
            harness.clock.moveTo((50 + stall) * MILLI);
            runUntil(harness, 700);
            // After a short stall the feeder skips a third of its tolerance less than it measured, which is 9 ms.
            assertThat(List.of(counting(600, 700), counting(591, 691))).contains(line.heard(600, 700));
        }
    }

    @Test
    void aDeviceThatIsSlowToOpenCostsNoSample() throws Exception {
        line.openingMillis = 130;
        try (PlayerHarness harness = play(EgiSamples.sound())) {
            runUntil(harness, 230);
            assertThat(line.heard(130, 230)).isEqualTo(counting(0, 100));
        }
    }

    @Test
    void aSingleBlockStartsAtItsFrame() throws Exception {
        byte[] file = new FlicBuilder(16, 8)
                .egi(1 << 9)
                .frame(EgiSamples.FILM.whole(0))
                .frame(EgiSamples.wave(24, 0, 5, 65))
                .frame()
                .build();
        try (PlayerHarness harness = play(file)) {
            runUntil(harness, 200);
            assertThat(line.heard(0, 50)).containsOnly(FakeLine.SILENCE);
            assertThat(line.heard(50, 110)).isEqualTo(counting(5, 65));
            assertThat(line.heard(110, 200)).containsOnly(FakeLine.SILENCE);
        }
    }

    @Test
    void terrorFromTheDeepSoundsFromTheFrameSoughtTo() throws Exception {
        try (PlayerHarness harness = play(Samples.terror())) {
            harness.player.seek(2);
            runUntil(harness, 100);
            assertThat(line.heard(0, 100)).containsOnly(2);
        }
    }

    @Test
    void aDeviceThatIsLostIsReportedAndTriedAgainAtTheNextJump() throws Exception {
        try (PlayerHarness harness = play(EgiSamples.sound())) {
            line.expectStarted(true);
            line.unplugged = true;
            harness.clock.moveTo(400 * MILLI);
            harness.clock.moveTo(800 * MILLI);
            harness.clock.moveTo(1200 * MILLI);
            eventually(() -> assertThat(harness.soundFailures).hasValue(1));
            line.unplugged = false;
            harness.player.seek(1);
            runUntil(harness, 1250);
            assertThat(line.heard(1200, 1250)).isEqualTo(counting(50, 100));
        }
    }

    @Test
    void withNoDeviceThePicturePlaysAndTheListenerIsToldOnce() throws Exception {
        AudioOutput none = format -> {
            throw new IllegalArgumentException("no line");
        };
        try (PlayerHarness harness =
                new PlayerHarness(Decoded.open(EgiSamples.sound()), PlayMode.DEFAULT, none, new FakeClock())) {
            eventually(() -> assertThat(harness.soundFailures).hasValue(1));
            assertThat(harness.play(5)).containsExactly(0, 1, 2, 3, 0, 1);
            assertThat(harness.soundFailures).hasValue(1);
        }
    }
}
