package jiffy.read.format;

import static jiffy.fixture.Chunks.chunk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Decoded;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.model.Clip;
import jiffy.model.Problem;
import jiffy.play.render.Scanlines;
import jiffy.read.codec.Fault;
import jiffy.read.document.Annotation;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Fact;
import jiffy.read.document.FrameOrigins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EgiTest {
    private final List<int[]> counting = EgiSamples.FILM.pictures();

    @Test
    void segmentsAreNamedClipsThatStartFromAKeyOrFromAnother() throws IOException {
        try (Animation file = Decoded.open(EgiSamples.segments(0xFFFF))) {
            assertThat(file.timeline().clips())
                    .containsExactly(new Clip("walk", 0, 2), new Clip("jump", 2, 2), new Clip("turn", 4, 2));
            Playhead playhead = file.newPlayhead();
            playhead.seek(2);
            assertThat(Scanlines.argb(playhead.picture())).isEqualTo(counting.get(2));
            playhead.seek(4);
            int[] walksLastWithOnePixelChanged = counting.get(1).clone();
            walksLastWithOnePixelChanged[0] = TestAnimation.colourOf(5);
            assertThat(Scanlines.argb(playhead.picture())).isEqualTo(walksLastWithOnePixelChanged);
        }
    }

    @Test
    void aCycleAmongSegmentsIsDamageAndNotAHang() throws IOException {
        Decoded decoded = Decoded.of(EgiSamples.segments(30));
        assertThat(decoded.pictures()).hasSize(6);
        assertThat(decoded.warnings()).extracting(Problem::frame).containsExactly(4);
    }

    @Test
    void labelsAndStringsBelongToTheirFramesAndLoseTheirEscapes() throws IOException {
        assertThat(Decoded.of(EgiSamples.segments(0xFFFF)).document().extras().labels())
                .containsExactly(
                        new Annotation(1, true, "step"),
                        new Annotation(1, false, "<html><b>plain?[31m"),
                        new Annotation(3, true, "Label 9"));
    }

    @Test
    void regionsAreListedInTheChunkTree() throws IOException {
        try (Animation file = Decoded.open(EgiSamples.segments(0xFFFF))) {
            ChunkTree chunkTree = file.document().extras().chunkTree();
            assertThat(IntStream.range(0, chunkTree.size())
                            .mapToObj(i -> chunkTree.chunk(i).name()))
                    .containsExactly(
                            "HEADER",
                            "SEGMENT_TABLE",
                            "FRAME",
                            "FRAME",
                            "RING FRAME",
                            "FRAME",
                            "FRAME",
                            "FRAME",
                            "FRAME");
            assertThat(chunkTree.children(chunkTree.indexOfFrame(3)))
                    .extracting(ChunkTree.Chunk::name, ChunkTree.Chunk::detail)
                    .containsExactly(tuple("DELTA_FLC", ""), tuple("LABEL", ""), tuple("REGION", "8x4 at 8,0"));
        }
    }

    @Test
    void aMaskHoldsForTheFramesAfterIt() throws IOException {
        int[] second = Decoded.of(EgiSamples.masked()).pictures().get(1);
        assertThat(new int[] {second[7] >>> 24, second[8] >>> 24}).containsExactly(0, 255);
    }

    @Test
    void overlaysAreFoundByTheLabelsThatAFrameLists() throws IOException {
        FrameOrigins origins =
                Decoded.of(EgiSamples.overlays()).document().extras().origins();
        assertThat(origins.placementOf(1).x()).isEqualTo(16);
        assertThat(origins.overlayOf(0, 1).picture().width()).isEqualTo(8);
        assertThat(origins.overlayOf(1, 1)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "true, true"})
    void compressedFramesDecodeAndAreCalledUnconfirmed(boolean sorted, boolean textbookOrder) throws IOException {
        Decoded decoded = Decoded.of(EgiSamples.packed(sorted, textbookOrder))
                .isWholeAndShows(Samples.FILM.pictures().subList(0, 3));
        assertThat(decoded.notes()).anyMatch(note -> note.contains("unconfirmed"));
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, 2})
    void compressedDataThatDoesNotFillItsFrameExactlyIsDamage(int excess) throws IOException {
        byte[] runs = Chunks.runs(Samples.FILM.pixels(0), 24, 1).toArray();
        Bytes blocks = EgiSamples.blocks(Arrays.copyOf(runs, runs.length + excess), 0, false, false);
        assertThat(Decoded.of(EgiSamples.packedFile(false)
                                .frame(chunk(15, blocks))
                                .build())
                        .warnings())
                .extracting(Problem::sentence)
                .containsExactly(Fault.WRONG_LENGTH.sentence(15));
    }

    @Test
    void aShiftMovesRowsAndRepeatsTheEdge() throws IOException {
        assertThat(Decoded.of(EgiSamples.shifted(0)).pictures().get(1))
                .isEqualTo(IntStream.of(4, 4, 5, 4, 5, 6)
                        .map(TestAnimation::colourOf)
                        .toArray());
        assertThat(Decoded.of(EgiSamples.shifted(1)).warnings())
                .extracting(Problem::frame)
                .containsExactly(1);
    }

    @Test
    void aScriptIsOnlyListed() throws IOException {
        byte[] file = new FlicBuilder(16, 8)
                .egi(1 << 10)
                .raw(chunk(0xF1E0, new Bytes().padTo(60)))
                .frame(EgiSamples.FILM.whole(0))
                .build();
        assertThat(Decoded.of(file).document().facts()).contains(new Fact("script", "Script", "60 bytes, never run"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0x5C3D, 0xAF12})
    void aPasswordIsRefusedAsSuch(int magic) {
        assertThatThrownBy(() ->
                        Decoded.of(Samples.FILM.flc().egi(1 << 8).kind(magic, 8).build()))
                .hasMessageContaining("password");
    }
}
