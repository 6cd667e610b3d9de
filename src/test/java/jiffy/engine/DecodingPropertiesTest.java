package jiffy.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import jiffy.fixture.Chunks;
import jiffy.fixture.Corruption;
import jiffy.fixture.Decoded;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.source.ByteSource;
import jiffy.model.RefusedFileException;
import jiffy.play.render.Scanlines;
import jiffy.read.document.Document;
import jiffy.read.document.IndexScope;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DecodingPropertiesTest {
    private static final List<Map.Entry<String, byte[]>> SAMPLES =
            List.copyOf(Samples.all().entrySet());

    private static byte[] encode(TestAnimation film, Random random) {
        return film.encode(4, (from, to) -> switch (random.nextInt(4)) {
                    case 0 -> film.delta(from, to);
                    case 1 -> Chunks.byteDelta(film.pixels(from), film.pixels(to), film.width());
                    case 2 -> film.whole(to);
                    default -> Chunks.copy(film.pixels(to));
                })
                .build();
    }

    @Property(seed = "70", tries = 300)
    void whatWasEncodedIsDecoded(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 600) int width,
            @ForAll @IntRange(min = 2, max = 12) int height)
            throws IOException {
        TestAnimation film = TestAnimation.random(seed, width, height, 6);
        Decoded.of(encode(film, new Random(seed))).isWholeAndShows(film.pictures());
    }

    @Property(seed = "70", tries = 60)
    void seekingAndLoopingEqualPlayingWhateverTheSnapshotBudget(
            @ForAll long seed, @ForAll @IntRange(max = 8) int snapshots) throws IOException {
        Random random = new Random(seed);
        TestAnimation film = TestAnimation.random(seed, 200, 60, 70);
        Document document = Decoded.open(encode(film, random)).document();
        Playhead playhead = new Playhead(
                document,
                new Snapshots(document, snapshots * document.geometry().frameBytes()),
                Playhead.Caching.ALWAYS);
        playhead.seek(0);
        for (int move = 0, frame = 0; move < 60; move++) {
            if (random.nextBoolean()) {
                frame = random.nextInt(4) == 0 ? 69 : random.nextInt(70);
                playhead.seek(frame);
            } else {
                frame = (frame + 1) % 70;
                playhead.advance();
            }
            assertThat(playhead.frame()).isEqualTo(frame);
            assertThat(Arrays.mismatch(
                            Scanlines.argb(playhead.picture()),
                            film.frames().get(frame).argb()))
                    .isNegative();
        }
    }

    @Property(seed = "70", tries = 4000)
    void damagedBytesAreRefusedOrShownAndSeekingStillEqualsPlaying(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map.Entry<String, byte[]> sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
        try (Animation file = Animation.open(
                ByteSource.of(Corruption.of(sample.getValue(), random)), sample.getKey(), IndexScope.WHOLE_FILE)) {
            file.verify();
            int last = file.timeline().frameCount() - 1;
            if (last >= 0) {
                Playhead playing = file.newStreamingPlayhead();
                for (int frame = 0; frame <= last; frame++) {
                    playing.seek(frame);
                }
                Playhead seeking = file.newPlayhead();
                seeking.seek(last);
                assertThat(seeking.picture().sameAs(playing.picture())).isTrue();
            }
        } catch (RefusedFileException refused) {
            assertThat(refused.getMessage()).endsWith(".");
        }
    }
}
