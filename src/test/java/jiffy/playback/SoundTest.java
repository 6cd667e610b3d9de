package jiffy.playback;

import static jiffy.fixture.Waiting.eventually;
import static jiffy.playback.Rig.MILLI;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import jiffy.fixture.Decoded;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Samples;
import org.junit.jupiter.api.Test;

/** The sample file's sound counts from 0 to 199, a sample a millisecond, so a sample names its own time. */
class SoundTest {
    private final FakeLine line = new FakeLine();

    private Rig play(byte[] file) throws Exception {
        return new Rig(Decoded.open(file), PlayMode.USUAL, line);
    }

    private void expect(int from, int to) {
        eventually(() -> assertThat(line.samples())
                .isEqualTo(IntStream.range(from, to).boxed().toList()));
    }

    @Test
    void blocksAreJoinedWithoutTheirOverlapAndFollowPauseSeekAndLoop() throws Exception {
        try (Rig rig = play(EgiSamples.sound())) {
            expect(0, 200);
            assertThat(line.format.matches(new AudioFormat(1000, 8, 1, false, false)))
                    .isTrue();
            rig.ticker.moveTo(70 * MILLI);
            rig.player.setPlaying(false);
            expect(0, 0);
            rig.player.setPlaying(true);
            expect(70, 200);
            rig.player.seek(3);
            expect(150, 200);
            rig.play(1);
            expect(0, 200);
        }
        eventually(() -> assertThat(line.closed).isTrue());
    }

    @Test
    void muteAndOtherSpeedsSilenceItAndItComesBackInStep() throws Exception {
        try (Rig rig = play(EgiSamples.sound())) {
            expect(0, 200);
            rig.player.setMode(new PlayMode(true, 1, Direction.FORWARD, null, null, true, false));
            expect(0, 0);
            rig.ticker.moveTo(120 * MILLI);
            rig.player.setMode(PlayMode.USUAL);
            expect(120, 200);
            rig.player.setMode(Rig.mode(true, 2, Direction.FORWARD, null));
            expect(0, 0);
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
            assertThat(line.format).isNull();
            rig.play(1);
            expect(5, 65);
            rig.play(2);
            expect(0, 0);
        }
    }

    @Test
    void terrorFromTheDeepSoundsFromTheFrameSoughtTo() throws Exception {
        try (Rig rig = play(Samples.terror())) {
            rig.player.seek(2);
            eventually(() -> assertThat(line.samples()).hasSize(100).containsOnly(2));
        }
    }

    @Test
    void withNoDeviceThePicturePlaysAndTheListenerIsToldOnce() throws Exception {
        AudioOutput none = format -> {
            throw new IllegalArgumentException("no line");
        };
        try (Rig rig = new Rig(Decoded.open(EgiSamples.sound()), PlayMode.USUAL, none)) {
            eventually(() -> assertThat(rig.soundComplaints).hasValue(1));
            assertThat(rig.play(5)).containsExactly(0, 1, 2, 3, 0, 1);
            assertThat(rig.soundComplaints).hasValue(1);
        }
    }
}
