package jiffy.playback;

import static jiffy.fixture.Waiting.eventually;
import static jiffy.playback.Rig.MILLI;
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

    private Rig play(byte[] file) throws Exception {
        return new Rig(Decoded.open(file), PlayMode.USUAL, line);
    }

    /** Lets time pass in steps that the device's buffer outlasts. */
    private void runUntil(Rig rig, int millis) throws InterruptedException {
        for (long now = rig.ticker.nanos() / MILLI; now < millis; ) {
            rig.ticker.settle();
            line.expectStarted(true);
            now = Math.min(millis, now + 25);
            rig.ticker.moveTo(now * MILLI);
        }
    }

    private static List<Integer> counting(int from, int to) {
        return IntStream.range(from, to).map(time -> time % 200).boxed().toList();
    }

    @Test
    void blocksAreJoinedAndLoopsHaveNoGap() throws Exception {
        try (Rig rig = play(EgiSamples.sound())) {
            runUntil(rig, 650);
            assertThat(line.heard(0, 650)).isEqualTo(counting(0, 650));
        }
        eventually(() -> assertThat(line.closed).isTrue());
    }

    @Test
    void itFollowsPauseAndSeek() throws Exception {
        try (Rig rig = play(EgiSamples.sound())) {
            runUntil(rig, 70);
            rig.player.setPlaying(false);
            line.expectStarted(false);
            rig.ticker.moveTo(100 * MILLI);
            rig.player.setPlaying(true);
            runUntil(rig, 120);
            rig.player.seek(3);
            runUntil(rig, 200);
            assertThat(line.heard(70, 100)).containsOnly(FakeLine.NOTHING);
            assertThat(line.heard(100, 120)).isEqualTo(counting(70, 90));
            assertThat(line.heard(120, 200)).isEqualTo(counting(150, 230));
        }
    }

    @Test
    void muteAndOtherSpeedsSilenceItAndItComesBackInStep() throws Exception {
        try (Rig rig = play(EgiSamples.sound())) {
            line.expectStarted(true);
            rig.player.setMode(new PlayMode(true, 1, Direction.FORWARD, null, null, true, false));
            line.expectStarted(false);
            rig.ticker.moveTo(120 * MILLI);
            rig.player.setMode(PlayMode.USUAL);
            runUntil(rig, 160);
            assertThat(line.heard(120, 160)).isEqualTo(counting(120, 160));
            rig.player.setMode(Rig.mode(true, 2, Direction.FORWARD, null));
            line.expectStarted(false);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 400})
    void afterAStallItIsBackInStep(int stall) throws Exception {
        try (Rig rig = play(EgiSamples.sound())) {
            runUntil(rig, 50);
            rig.ticker.moveTo((50 + stall) * MILLI);
            runUntil(rig, 700);
            assertThat(line.heard(600, 700)).isEqualTo(counting(600, 700));
        }
    }

    @Test
    void aDeviceThatIsSlowToOpenCostsNoSample() throws Exception {
        line.openingMillis = 130;
        try (Rig rig = play(EgiSamples.sound())) {
            runUntil(rig, 230);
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
        try (Rig rig = play(file)) {
            runUntil(rig, 200);
            assertThat(line.heard(0, 50)).containsOnly(FakeLine.SILENCE);
            assertThat(line.heard(50, 110)).isEqualTo(counting(5, 65));
            assertThat(line.heard(110, 200)).containsOnly(FakeLine.SILENCE);
        }
    }

    @Test
    void terrorFromTheDeepSoundsFromTheFrameSoughtTo() throws Exception {
        try (Rig rig = play(Samples.terror())) {
            rig.player.seek(2);
            runUntil(rig, 100);
            assertThat(line.heard(0, 100)).containsOnly(2);
        }
    }

    @Test
    void aDeviceThatIsLostIsReportedAndTriedAgainAtTheNextJump() throws Exception {
        try (Rig rig = play(EgiSamples.sound())) {
            line.expectStarted(true);
            line.unplugged = true;
            rig.ticker.moveTo(400 * MILLI);
            rig.ticker.moveTo(800 * MILLI);
            rig.ticker.moveTo(1200 * MILLI);
            eventually(() -> assertThat(rig.soundComplaints).hasValue(1));
            line.unplugged = false;
            rig.player.seek(1);
            runUntil(rig, 1250);
            assertThat(line.heard(1200, 1250)).isEqualTo(counting(50, 100));
        }
    }

    @Test
    void withNoDeviceThePicturePlaysAndTheListenerIsToldOnce() throws Exception {
        AudioOutput none = format -> {
            throw new IllegalArgumentException("no line");
        };
        try (Rig rig = new Rig(Decoded.open(EgiSamples.sound()), PlayMode.USUAL, none, new FakeTicker())) {
            eventually(() -> assertThat(rig.soundComplaints).hasValue(1));
            assertThat(rig.play(5)).containsExactly(0, 1, 2, 3, 0, 1);
            assertThat(rig.soundComplaints).hasValue(1);
        }
    }
}
