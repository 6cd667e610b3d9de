package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import jiffy.fixture.Bytes;
import jiffy.fixture.Corruption;
import jiffy.fixture.Decoded;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.Games;
import jiffy.fixture.GifBuilder;
import jiffy.fixture.Pictures;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures are read as other programs read them. */
class MakeReadingTest {
    private static final int BLACK = 0xFF000000;
    private static final int RED = GifBuilder.COLOURS[1];
    private static final int GREEN = GifBuilder.COLOURS[2];
    private static final int BLUE = GifBuilder.COLOURS[3];

    @TempDir
    Path folder;

    private Run last;

    /** As true colour, in which transparency is black and nothing else is lost. */
    private Decoded make(Path source) throws IOException {
        last = Run.of("make", source, "-o", folder.resolve("out.flt"), "--force");
        assertThat(last.status()).as(last.err()).isZero();
        return Decoded.of(Files.readAllBytes(folder.resolve("out.flt")));
    }

    private Decoded make(GifBuilder gif) throws IOException {
        return make(Files.write(folder.resolve("a.gif"), gif.build()));
    }

    private void convert(String arguments) throws IOException {
        Requires.tool("convert-im6");
        Processes.Result result =
                Processes.run(Processes.command(List.of("convert-im6"), (Object[]) arguments.split(" "))
                        .directory(folder.toFile()));
        assertThat(result.status()).as(result.err()).isZero();
    }

    @Test
    void aLowInterlacedFrameWithRepeatedClearCodesHasItsRowsInOrder() throws IOException {
        make(new GifBuilder(1, 3).frame(0, 0, 1, true, 1, 3, 2)).isWholeAndShows(List.of(new int[] {RED, GREEN, BLUE}));
    }

    @Test
    void eachDisposalLeavesWhatABrowserLeaves() throws IOException {
        GifBuilder gif = new GifBuilder(3, 1)
                .control(GifBuilder.KEEP, 5, -1)
                .frame(0, 0, 3, false, 1, 1, 1)
                .control(GifBuilder.RESTORE, 5, -1)
                .frame(0, 0, 1, false, 2)
                .control(GifBuilder.CLEAR, 1, -1)
                .frame(1, 0, 1, false, 3)
                .control(GifBuilder.KEEP, 2, 9)
                .frame(0, 0, 3, false, 9, 9, 2);
        Decoded made = make(gif)
                .isWholeAndShows(List.of(
                        new int[] {RED, RED, RED}, new int[] {GREEN, RED, RED}, new int[] {RED, BLUE, RED}, new int[] {
                            RED, BLACK, GREEN
                        }));
        assertThat(made.delays()).extracting(delay -> delay.micros() / 1000).containsExactly(50L, 50L, 100L, 20L);
        assertThat(last.err()).contains("10 ms", "100 ms");
    }

    @Test
    void aCutGifIsRefusedAndOneWithoutItsEndIsNoted() throws IOException {
        byte[] gif = new GifBuilder(2, 1).frame(0, 0, 2, false, 1, 2).build();
        Run made = Run.of(
                "make",
                Files.write(folder.resolve("a.gif"), Arrays.copyOf(gif, gif.length - 1)),
                "-o",
                folder.resolve("a.flc"));
        assertThat(made.status()).isEqualTo(3);
        assertThat(made.err()).contains("does not end as a GIF should");
        Path cut = Files.write(folder.resolve("cut.gif"), Arrays.copyOf(gif, gif.length - 6));
        assertThat(Run.of("make", cut, "-o", folder.resolve("b.flc")).err())
                .contains("cut.gif: This GIF picture is cut off");
    }

    @Test
    @Tag("slow")
    void damagedGifsAndPcxFilesGetASentenceOrAResult() throws IOException {
        Path film = Files.write(
                folder.resolve("a.flc"), TestAnimation.random(3, 20, 9, 4).flc().build());
        Run.of("export", film, "-o", folder.resolve("a.gif"));
        List<byte[]> pictures = List.of(Files.readAllBytes(folder.resolve("a.gif")), Games.pcx(0x123456));
        Random random = new Random(19);
        for (int i = 0; i < 400; i++) {
            Path damaged = Files.write(folder.resolve("damaged"), Corruption.of(pictures.get(i % 2), random));
            assertThat(Run.of("make", damaged, "-o", "-").err()).doesNotContain("internal error");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-colors 256 -interlace GIF a.gif",
                "-colors 2 a.gif",
                "-colors 200 a.pcx",
                "-type TrueColor a.pcx",
                "-monochrome a.pcx",
                "-colors 16 a.bmp"
            })
    @Tag("slow")
    void whatImageMagickWritesIsReadAsFfmpegReadsIt(String options) throws IOException {
        convert("-seed 1 -size 301x203 plasma: " + options);
        Path picture = folder.resolve(options.substring(options.lastIndexOf(' ') + 1));
        make(picture).isWholeAndShows(Ffmpeg.pictures(picture, 301 * 203));
    }

    @Test
    void aPlanarPcxStartsAtItsFirstRow() throws IOException {
        Bytes pcx = new Bytes().u8(10, 5, 1, 1).u16(0, 0, 1, 1).padTo(16);
        IntStream.range(0, 16).forEach(entry -> pcx.u8(entry, 0, 0));
        pcx.padTo(65).u8(4).u16(2).padTo(128);
        pcx.u8(0x80, 0, 0x40, 0xC5, 0); // Indices 1 and 2.
        pcx.u8(0xC4, 0, 0x80, 0, 0xC1, 0xC0, 0); // Indices 12 and 8.
        make(Files.write(folder.resolve("a.pcx"), pcx.toArray()))
                .isWholeAndShows(List.of(new int[] {0xFF010000, 0xFF020000, 0xFF0C0000, 0xFF080000}));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 80, FF000000", "2, 2, 90, FF555555", "4, 5, 5A, FFAAAAAA"})
    void aShallowGreyPngKeepsItsTransparency(int depth, int clear, String row, String second) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(Bytes.hex("00" + row));
        }
        byte[] png = new Bytes()
                .add(
                        Bytes.hex("89504E470D0A1A0A"),
                        pngChunk("IHDR", Bytes.hex("00000002 00000001 0" + depth + " 00 000000")))
                .add(
                        pngChunk("tRNS", new byte[] {0, (byte) clear}),
                        pngChunk("IDAT", packed.toByteArray()),
                        pngChunk("IEND", new byte[0]))
                .toArray();
        make(Files.write(folder.resolve("a.png"), png))
                .isWholeAndShows(List.of(new int[] {BLACK, Integer.parseUnsignedInt(second, 16)}));
    }

    private static byte[] pngChunk(String type, byte[] data) {
        byte[] body = new Bytes().text(type).add(data).toArray();
        CRC32 checksum = new CRC32();
        checksum.update(body);
        return new Bytes()
                .u32(Integer.reverseBytes(data.length))
                .add(body)
                .u32(Integer.reverseBytes((int) checksum.getValue()))
                .toArray();
    }

    private Decoded sheet(String frames, String meta) throws IOException {
        int[] picture = new int[9 * 3];
        System.arraycopy(new int[] {0, RED, 0, 0, GREEN, 0, 0, BLUE, 0}, 0, picture, 9, 9);
        Pictures.write(folder, 9, List.of(picture));
        return make(Files.writeString(folder.resolve("0.json"), "{frames: " + frames + ", meta: {" + meta + "}}"));
    }

    @Test
    void innerPaddingIsNoPartOfAFrameAndOneTagMayBeExported() throws IOException {
        String frames = IntStream.of(3, 6)
                .mapToObj(
                        "{frame: {x:%d, y:0, w:3, h:3}, spriteSourceSize: {x:0, y:0, w:1, h:1}, sourceSize: {w:1, h:1}}"
                                ::formatted)
                .collect(Collectors.joining(",", "[", "]"));
        sheet(frames, "frameTags: [{name: idle, from: 0, to: 4}, {name: walk, from: 5, to: 6}]")
                .isWholeAndShows(List.of(new int[] {GREEN}, new int[] {BLUE}));
        assertThat(last.err()).contains("one tag's frames");
    }

    @Test
    void aPackersFramesGoByTheirNumbers() throws IOException {
        String frames =
                "{'a 1': {frame: {x:1, y:1, w:1, h:1}}, 'a 10': {frame: {x:7, y:1, w:1, h:1}}, 'a 2': {frame: {x:4, y:1, w:1, h:1}}}";
        sheet(frames, "").isWholeAndShows(List.of(new int[] {RED}, new int[] {GREEN}, new int[] {BLUE}));
    }

    @Test
    @Tag("slow")
    void aJsonThatDoesNotFitInMemoryIsNotCalledWrong() throws IOException {
        Path json = Files.writeString(
                folder.resolve("big.json"), "{frames: [{extra: [" + "{a:1},".repeat(2_000_000) + "1]}]}");
        Processes.Result result = Processes.run(
                Processes.command(Processes.jiffy("-Xmx32m"), "make", json, "-o", folder.resolve("a.flc")));
        assertThat(result.err()).contains("not enough memory");
    }
}
