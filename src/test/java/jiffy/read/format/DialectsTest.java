package jiffy.read.format;

import static jiffy.fixture.Chunks.chunk;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Decoded;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.play.render.Scanlines;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Document;
import jiffy.read.document.Fact;
import jiffy.read.document.SoundStream;
import jiffy.vga.Palettes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectsTest {
    @Test
    void bullfrogHasSixBitsInChunk4AndNoSpeed() throws IOException {
        Decoded decoded = Decoded.of(Samples.bullfrog());
        assertThat(decoded.pictures().get(0)).hasSize(8).containsOnly(0xFFFF8200);
        assertThat(decoded.delays()).containsExactly(Delay.ofJiffies(5));
    }

    @Test
    void ultimaSevenHasANameFirst() throws IOException {
        Decoded decoded = Decoded.of(Samples.all().get("ultima.dat")).isWholeAndShows(Samples.FILM.pictures());
        assertThat(decoded.document().facts()).contains(new Fact("storedName", "Stored name", "flic0001"));
        assertThat(decoded.notes()).isEmpty();
    }

    @Test
    void terrorFromTheDeepIsPacedByItsSound() throws IOException {
        Decoded decoded = Decoded.of(Samples.terror())
                .isWholeAndShows(Samples.FILM.pictures().subList(0, 3));
        assertThat(decoded.delays()).containsExactly(Delay.ofMillis(100), Delay.ofMillis(200), Delay.ofMillis(100));
        assertThat(decoded.document().extras().sound())
                .extracting(SoundStream::length)
                .containsExactly(400L);
    }

    @Test
    void aCivilizationUnitHasAClipForEachDirectionPresent() throws IOException {
        Decoded decoded = Decoded.of(Samples.civilization(80, 999))
                .isWholeAndShows(TestAnimation.counting(8, 4, 6).pictures());
        assertThat(decoded.document().timeline().clips()).containsExactly(new Clip("S", 0, 3), new Clip("N", 3, 3));
        assertThat(decoded.delays()).containsOnly(Delay.ofMillis(80));
        assertThat(decoded.document().facts())
                .contains(
                        new Fact("offsetOnCanvas", "Offset on canvas", "70, 55"),
                        new Fact("canvasSize", "Canvas size", "240x240"));
        assertThat(Decoded.of(Samples.civilization(4, 1000)).delays()).containsOnly(new Delay(1, 3));
    }

    @Test
    void civilizationsReservedIndicesBecomeSmokeShadowAndBackground() throws IOException {
        int[] palette = new int[256];
        Decoded.of(Samples.civilization(80, 0))
                .document()
                .extras()
                .gameColours()
                .applyTo(palette);
        assertThat(new int[] {palette[223], palette[239], palette[240], palette[255]})
                .containsExactly(0, 0xFFFFFFFF, 0xF0000000, 0);
    }

    @ParameterizedTest
    @CsvSource({"AF44, 16, FF848684", "AF44, 15, FF088C84", "AF43, 16, FF088C84", "AF12, 16, FF088C84"})
    void theMagicAndDepthDecideBetween565And555(String magic, int depth, String colour) throws IOException {
        int word = magic.equals("AF44") && depth == 16 ? 0x8430 : 0x8630;
        byte[] file = new FlicBuilder(1, 1)
                .kind(Integer.parseInt(magic, 16), depth)
                .frame(chunk(26, new Bytes().u16(word)))
                .build();
        assertThat(Decoded.of(file).pictures().get(0)).containsExactly(Integer.parseUnsignedInt(colour, 16));
    }

    @Test
    void trueColourIsBlueFirst() throws IOException {
        List<int[]> expected = IntStream.range(0, 3)
                .mapToObj(Samples.FILM::pixels)
                .map(bytes -> IntStream.range(0, 80)
                        .map(i -> Palettes.rgb(bytes[3 * i + 2], bytes[3 * i + 1], bytes[3 * i]))
                        .toArray())
                .toList();
        Decoded.of(Samples.direct(0xAF44, 24, 3)).isWholeAndShows(expected);
    }

    @Test
    void oneBitIsWhiteFromTheTopBit() throws IOException {
        assertThat(Arrays.stream(Decoded.of(Samples.mono()).pictures().get(0)).map(colour -> colour & 1))
                .containsExactly(1, 0, 1, 0, 0, 0, 0, 0, 1);
    }

    @ParameterizedTest
    @CsvSource({"1, Tempra FLX", "2, Autodesk FLX"})
    void flxSkipsAreReadTheWayThatFits(int skipUnit, String dialect) throws IOException {
        Decoded decoded = Decoded.of(Samples.flx(skipUnit));
        assertThat(decoded.document().dialect()).isEqualTo(dialect);
        assertThat(decoded.pictures().get(1)).containsExactly(0xFF000000, 0xFF000000, 0xFF000000, 0xFF0000FF);
    }

    @Test
    void aProCelStatesItsPlacementAndTransparentIndex() throws IOException {
        Document cel = Decoded.of(Samples.cel(158)).document();
        assertThat(cel.extras().transparentIndex()).hasValue(158);
        assertThat(cel.facts())
                .contains(
                        new Fact("celCentre", "Cel centre", "160, 100"),
                        new Fact("celRotation", "Cel rotation", "90 degrees"));
    }

    @Test
    void aPostageStampHasThreeForms() throws IOException {
        byte[] pixels = {5, (byte) 180};
        byte[] table = new Bytes().u8(0, 5, 180).padTo(256).toArray();
        for (byte[] inner :
                List.of(Chunks.copy(pixels), Chunks.byteRun(pixels, 2), chunk(18, new Bytes().add(table)))) {
            byte[] stamp = chunk(18, new Bytes().u16(1, 2, 1).add(inner));
            try (Animation file = Decoded.open(new FlicBuilder(2, 1)
                    .frame(stamp, Chunks.copy(new byte[] {1, 2}))
                    .build())) {
                assertThat(Scanlines.argb(file.document().extras().stamp().picture(file.firstFrame())))
                        .containsExactly(0xFF0000D5, 0xFFD50000);
            }
        }
    }

    @Test
    void aUnitsChunksDoNotClaimTheDelayThatMeansNothing() throws IOException {
        ChunkTree unit =
                Decoded.of(Samples.civilization(80, 0)).document().extras().chunkTree();
        assertThat(unit.chunk(1).detail()).isEmpty();
        assertThat(Decoded.of(Samples.FILM.withDelays(1, 0, 0, 0, 0, 0).flc().build())
                        .document()
                        .extras()
                        .chunkTree()
                        .chunk(1)
                        .detail())
                .isEqualTo("1 ms");
    }
}
