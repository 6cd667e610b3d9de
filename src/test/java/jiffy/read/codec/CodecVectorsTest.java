package jiffy.read.codec;

import static jiffy.fixture.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import jiffy.io.source.ReadWindow;
import jiffy.vga.Framebuffer;
import jiffy.vga.PixelFormat;
import jiffy.vga.Plane;
import org.junit.jupiter.api.Test;

/** Each codec on a few annotated bytes. Pictures start out filled with EE, so that what a delta skips can be seen. */
class CodecVectorsTest {
    private final ChunkData data = new ChunkData();

    private Framebuffer decode(ChunkDecoder decoder, Framebuffer target, String annotated) {
        byte[] bytes = hex(annotated);
        byte[] withSlack = Arrays.copyOf(bytes, bytes.length + ReadWindow.SLACK);
        Arrays.fill(withSlack, bytes.length, withSlack.length, (byte) 0x77);
        target.pixels().fill(0xEE);
        data.reset(withSlack, 0, bytes.length, bytes.length);
        decoder.decode(data, target);
        return target;
    }

    private Framebuffer decode(int type, PixelFormat format, int width, int height, String annotated) {
        return decode(
                CodecTable.standard(format).forType(type), new Framebuffer(width, height, format, false), annotated);
    }

    private Plane pixels(int type, int width, int height, String annotated) {
        return decode(type, PixelFormat.INDEXED, width, height, annotated).pixels();
    }

    private void expect(Plane plane, String bytes, Fault... faults) {
        assertThat(Arrays.copyOf(plane.bytes(), plane.size())).inHexadecimal().isEqualTo(hex(bytes));
        assertThat(Arrays.stream(Fault.values()).filter(data::hasFault)).containsExactly(faults);
    }

    @Test
    void byteRunEndsRowsByWidthAndGivesAnEmptyRunItsByte() {
        expect(pixels(15, 4, 2, """
                63          # a packet count that is wrong, and ignored
                03 AA       # three of AA
                FF BB       # one literal
                00          # second row
                00 CC       # a run of 0 still has its byte
                FC 01020304 # four literals
                """), "AAAAAABB 01020304");
    }

    @Test
    void byteRunClipsARunAtTheEndOfItsRow() {
        expect(pixels(15, 2, 2, "01 FD 010203   01 02 09"), "0102 0909", Fault.PAST_ROW);
    }

    @Test
    void byteRunThatIsCutShowsWhatIsThere() {
        expect(pixels(15, 4, 2, "01 04 AA   01 FC 0102"), "AAAAAAAA 0102EEEE", Fault.RAN_OUT);
    }

    @Test
    void byteDeltaHasNoStartingColumnAndTheOppositeSign() {
        expect(pixels(12, 6, 3, """
                0100 0100   # from row 1, one row
                03          # three packets
                01 02 0A0B  # skip 1, two literals
                01 00       # skip 1, and no data
                00 FE 0C    # two of 0C
                """), "EEEEEEEEEEEE EE0A0BEE0C0C EEEEEEEEEEEE");
    }

    @Test
    void byteDeltaThatOvershootsIsClippedAndGoesOn() {
        expect(pixels(12, 3, 2, "0000 0200   01 02 02 0A0B   01 01 01 0C"), "EEEE0A EE0CEE", Fault.PAST_ROW);
    }

    @Test
    void deltasStopBelowThePicture() {
        expect(pixels(12, 1, 1, "0000 0200   01 00 01 0A   01 00 01 0B"), "0A", Fault.PAST_BOTTOM);
        expect(pixels(7, 2, 1, "0100 FFFF   0100 00 01 0A0B"), "EEEE", Fault.PAST_BOTTOM);
    }

    @Test
    void wordDeltaSkipsRowsAndSetsTheOddLastPixel() {
        expect(pixels(7, 7, 2, """
                0100        # one changed row
                FFFF        # skip a row
                0980        # the last pixel is 09
                0200        # two packets
                00 01 0102  # one literal word
                00 FE 0A0B  # a word twice
                """), "EEEEEEEEEEEEEE 01020A0B0A0B09");
    }

    @Test
    void wordDeltaStopsAtAnUndefinedCode() {
        expect(pixels(7, 2, 1, "0100 0140 00 01 0102"), "EEEE", Fault.BAD_OPCODE);
    }

    @Test
    void wordDeltaThatRunsOutDrawsNothingFromBeyondItsFrame() {
        expect(pixels(7, 6, 1, "0100 0200   00 01 0102   00 FE 0A"), "0102EEEEEEEE", Fault.RAN_OUT);
    }

    @Test
    void copyIsPackedUnlessItsSizeSaysPadded() {
        expect(pixels(16, 3, 2, "010203 040506"), "010203 040506");
        expect(pixels(16, 3, 2, "01020300 04050600"), "010203 040506", Fault.PADDED_ROWS);
    }

    @Test
    void blackClears() {
        expect(pixels(13, 2, 1, ""), "0000");
    }

    @Test
    void animatorsWordRunsCrossRowsAndCountInSixteenBits() {
        expect(pixels(1, 3, 2, """
                0200        # two packets
                0200 0A0B   # a word twice
                FFFF 0102   # one literal word
                """), "0A0B0A 0B0102");
    }

    @Test
    void animatorsSkipRunsCrossRows() {
        expect(pixels(10, 3, 2, """
                0100 0200   # from offset 1, two packets
                01 FE 0A    # skip 1, two of 0A
                01 01 0B    # skip 1, one literal
                """), "EEEE0A 0AEE0B");
    }

    @Test
    void paletteSkipsAddUpAndSixBitsWidenToFullBrightness() {
        int[] palette = decode(11, PixelFormat.INDEXED, 1, 1, """
                0200          # two packets
                02 01 3F2000  # skip 2, set 1
                01 01 7F0001  # skip 1; the DAC drops the top two bits
                """).palette();
        assertThat(Arrays.copyOfRange(palette, 1, 5)).containsExactly(0xFF0000AA, 0xFFFF8200, 0xFF00AAAA, 0xFFFF0004);
    }

    @Test
    void aPaletteCountOfZeroMeans256() {
        assertThat(decode(4, PixelFormat.INDEXED, 1, 1, "0100 00 00" + "010203".repeat(256))
                        .palette())
                .containsOnly(0xFF010203);
        assertThat(data.isFaultless()).isTrue();
    }

    @Test
    void chunk14LoadsAnimatorsPalette() {
        int[] palette = decode(14, PixelFormat.INDEXED, 1, 1, "").palette();
        assertThat(new int[] {palette[31], palette[32], palette[255]})
                .containsExactly(0xFFFFFFFF, 0xFFFFCFCF, 0xFFFF0000);
    }

    @Test
    void dtaChunksCountPixels() {
        expect(
                decode(25, PixelFormat.BGR888, 3, 1, "02   02 010203   FF 040506")
                        .pixels(),
                "010203 010203 040506");
        expect(decode(27, PixelFormat.BGR888, 3, 1, "0100 0100   01 FE 010203").pixels(), "EEEEEE 010203 010203");
    }

    @Test
    void aBitmapMaskChangesOnlyTheRowsThatItNames() {
        Plane mask = decode(LineMask.BITMAP, new Framebuffer(9, 2, PixelFormat.INDEXED, true), """
                0000 0000 0900 0200  # the box
                0100                 # one unchanged row
                FE A080              # two literal bytes; a set bit is transparent
                """)
                .mask();
        expect(mask, "000000000000000000 FF00FF0000000000FF");
    }

    @Test
    void aMultilevelMaskHoldsAByteAPixel() {
        expect(
                decode(
                                LineMask.MULTILEVEL,
                                new Framebuffer(3, 1, PixelFormat.INDEXED, true),
                                "0000000003000100 0000 02 80 FF FF")
                        .mask(),
                "8080FF");
    }

    @Test
    void aRegionMaskIsOpaqueInItsRectanglesClippedToThePicture() {
        expect(
                decode(new RegionMask(), new Framebuffer(3, 2, PixelFormat.INDEXED, true), """
                0100 0100 0200 0100  # the box
                0100 0100 FFFF FFFF  # from 1,1 to far outside
                """)
                        .mask(),
                "FFFFFF FF0000");
    }

    @Test
    void aShiftRepeatsTheEdgePixelOnEitherSideAtAnyDepth() {
        ChunkDecoder drawThenShift = (in, target) -> {
            System.arraycopy(hex("0102 0304 0506".repeat(3)), 0, target.pixels().bytes(), 0, 18);
            new FrameShift().decode(in, target);
        };
        expect(
                decode(drawThenShift, new Framebuffer(3, 3, PixelFormat.RGB565, false), """
                00 00 0000   # the picture; no priorities
                03 00        # no row moves up or down
                FD 01 FF 9C  # right by 1, left by 1, left by 100
                """)
                        .pixels(),
                "010201020304 030405060506 050605060506");
    }

    @Test
    void theTableTakesAnyChunkType() {
        CodecTable table = CodecTable.standard(PixelFormat.INDEXED).with(0x5555, CodecTable.SKIP);
        assertThat(table.forType(0x5555)).isSameAs(CodecTable.SKIP);
        assertThat(table.forType(0xFFFF)).isNull();
    }
}
