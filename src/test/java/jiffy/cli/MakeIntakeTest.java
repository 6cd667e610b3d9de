package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.fixture.Bytes;
import jiffy.fixture.Decoded;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.vga.Palettes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Odd pictures and videos, as ImageMagick and FFmpeg write them: right, or refused with advice. */
@Tag("slow")
class MakeIntakeTest {
    private static final int LEFT = 0xFFC07028;
    private static final int RIGHT = 0xFF18D870;

    @TempDir
    Path folder;

    private Run last;

    private Path convert(String name, String options) throws IOException {
        Requires.tool("convert-im6");
        String words = "convert-im6 -size 32x32 xc:#C07028 xc:#18D870 +append +repage " + options + " " + name;
        assertThat(Processes.run(Processes.command(List.of(words.split(" +"))).directory(folder.toFile()))
                        .status())
                .isZero();
        return folder.resolve(name);
    }

    private Path video(String name, String options) throws IOException {
        Ffmpeg.run(Stream.concat(Stream.of(options.split(" ")), Stream.of(folder.resolve(name)))
                .toArray());
        return folder.resolve(name);
    }

    private Decoded make(Path input, String target, Object... options) throws IOException {
        last = Run.of(
                Stream.concat(Stream.of("make", input, "--force", "-o", folder.resolve(target)), Stream.of(options))
                        .toArray());
        assertThat(last.status()).as(last.err()).isZero();
        return Decoded.of(Files.readAllBytes(folder.resolve(target)));
    }

    private static void expectNear(int colour, int wanted) {
        assertThat(Palettes.distance(colour, wanted))
                .as("%08X for %08X", colour, wanted)
                .isLessThan(3 * 10 * 10);
    }

    private void expectBothHalves(Path picture) throws IOException {
        int[] pixels = make(picture, "out.flt").pictures().get(0);
        expectNear(pixels[0], LEFT);
        expectNear(pixels[63], RIGHT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"TopRight", "BottomRight", "BottomLeft", "LeftTop", "RightTop", "RightBottom", "LeftBottom"})
    void aPictureIsTurnedAsImageMagickTurnsIt(String orientation) throws IOException {
        Path stored = convert("a.tif", "-depth 8 -fill white -draw rectangle\t0,0,5,2 -orient " + orientation);
        Processes.run(Processes.command(List.of("convert-im6", "a.tif", "-auto-orient", "PNG24:b.png"))
                .directory(folder.toFile()));
        Decoded turned = make(folder.resolve("b.png"), "b.flt");
        assertThat(make(stored, "a.flt")
                        .isWholeAndShows(turned.pictures())
                        .document()
                        .geometry())
                .isEqualTo(turned.document().geometry());
    }

    @Test
    void aPhotographsOrientationIsInItsExifData() throws IOException {
        byte[] jpeg = Files.readAllBytes(convert("a.jpg", "-rotate -90"));
        byte[] exif = HexFormat.of()
                .parseHex("ffd8ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000"
                        + "00000000");
        expectBothHalves(Files.write(
                folder.resolve("b.jpg"),
                new Bytes()
                        .add(exif)
                        .add(Arrays.copyOfRange(jpeg, 2, jpeg.length))
                        .toArray()));
    }

    @ParameterizedTest
    @CsvSource({
        "a.jpg, -colorspace CMYK",
        "a.tif, -colorspace CMYK -depth 8",
        "a.tif, -type TrueColor -depth 32",
        "a.tif, -type TrueColor -depth 16 -compress lzw",
        "a.tif, -depth 8 -type PaletteAlpha"
    })
    void rareKindsAreRefusedWithAdvice(String name, String options) throws IOException {
        Run run = Run.of("make", convert(name, options), "-o", folder.resolve("out.flc"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("save it as PNG");
    }

    @Test
    void oddPcxAndTgaFilesAndStillGifsKeepTheirColours() throws IOException {
        byte[] pcx = Files.readAllBytes(convert("a.pcx", "-fill white -draw point\t9,9 -type Palette"));
        expectBothHalves(Files.write(folder.resolve("padded.pcx"), Arrays.copyOf(pcx, pcx.length + 100)));
        Bytes two = new Bytes()
                .u8(10, 5, 0, 1)
                .u16(0, 0, 63, 0, 0, 0)
                .u8(0xC0, 0x70, 0x28, 0x18, 0xD8, 0x70)
                .padTo(65)
                .u8(1)
                .u16(8)
                .padTo(132)
                .u32(-1);
        expectBothHalves(Files.write(folder.resolve("two.pcx"), two.toArray()));
        Bytes tga = new Bytes().u8(0, 0, 2).padTo(12).u16(64, 1).u8(16, 1);
        IntStream.range(0, 64).forEach(x -> tga.u16(x < 32 ? 0x5DC5 : 0x0F4E));
        expectBothHalves(Files.write(folder.resolve("a.tga"), tga.toArray()));
        Files.createDirectory(folder.resolve("gifs"));
        convert("gifs/1.gif", "");
        convert("gifs/2.gif", "-flop");
        expectBothHalves(folder.resolve("gifs"));
    }

    @Test
    void hdrStaysBrightAndAWebmStaysTransparent() throws IOException {
        Path hdr = video(
                "a.mp4",
                "-f lavfi -i color=0x949494:s=64x32:d=0.2 -pix_fmt yuv420p -color_trc smpte2084 -color_primaries bt2020 -colorspace bt2020nc");
        assertThat(make(hdr, "a.flt").pictures().get(0)[0] & 0xFF).isGreaterThan(210);
        Path clear = video("a.webm", "-f lavfi -i color=red@0:s=64x32:d=0.2,format=yuva420p -c:v libvpx-vp9");
        assertThat(make(clear, "b.flc", "--key-colour", "0000FF").pictures().get(0))
                .containsOnly(0xFF0000FF);
    }

    @Test
    void aCamcordersInterlacedFileIsNotCombed() throws IOException {
        Path combed = video(
                "a.m2ts",
                "-f lavfi -i color=black:s=64x64:r=50:d=0.6,geq=lum=16+219*lt(X\\,2*N):cb=128:cr=128,interlace=lowpass=0"
                        + " -c:v mpeg2video -q:v 1 -flags +ildct+ilme");
        int[] pixels = make(combed, "a.flt", "--fps", 25).pictures().get(5);
        assertThat(IntStream.range(30 * 64, 31 * 64))
                .allMatch(i -> Math.abs((pixels[i] & 0xFF) - (pixels[i + 64] & 0xFF)) < 100);
    }

    @Test
    void aRecordingThatIdlesKeepsEveryPictureAndAVideoItsLengthInAFli() throws IOException {
        Path idle = video(
                "a.mkv",
                "-f lavfi -i color=s=64x48:r=30:d=32,select=gte(n\\,900)+not(mod(n\\,15)),geq=lum=16+219*eq(X+64*Y\\,N):cb=128:cr=128 -vsync vfr -c:v libx264 -qp 0");
        Decoded made = make(idle, "a.flt");
        assertThat(made.pictures().stream().map(Arrays::hashCode).distinct()).hasSize(120);
        assertThat(made.document().timeline().seconds()).isBetween(31.5, 32.1);
        Path three = video("b.mp4", "-f lavfi -i testsrc=s=64x48:r=30:d=3");
        assertThat(make(three, "b.fli", "--size", "320x200")
                        .document()
                        .timeline()
                        .seconds())
                .isBetween(2.97, 3.03);
        Path brief = video("c.mp4", "-f lavfi -i testsrc=s=64x48:r=20:d=0.3");
        assertThat(make(brief, "c.fli", "--size", "320x200").pictures()).hasSize(6);
    }

    @Test
    void aVideoKeepsItsProportionsAndTakesTheOriginalsRate() throws IOException {
        Path wide = video("a.mp4", "-f lavfi -i color=white:s=32x32:r=30:d=1,setsar=2");
        Path like = Files.write(
                folder.resolve("like.flc"),
                TestAnimation.counting(64, 64, 2).flc().speed(100).build());
        Decoded made = make(wide, "a.flc", "--like", like, "--size", "64x64");
        assertThat(made.pictures()).hasSize(10);
        expectNear(made.pictures().get(0)[32 * 64], -1);
        expectNear(made.pictures().get(0)[32], 0xFF000000);
    }

    @Test
    void aSoundInAc3IsTakenAndAKindOffTheListIsNotBlamedOnFfmpeg() throws IOException {
        Path film = Files.write(
                folder.resolve("a.flc"), TestAnimation.counting(4, 4, 2).flc().build());
        assertThat(Run.of(
                                "export",
                                film,
                                "--audio",
                                video("a.ac3", "-f lavfi -i sine=d=1"),
                                "-o",
                                folder.resolve("a.wav"))
                        .status())
                .isZero();
        assertThat(Run.of(
                                "export",
                                film,
                                "--audio",
                                video("a.tta", "-f lavfi -i sine=d=1"),
                                "-o",
                                folder.resolve("b.wav"))
                        .err())
                .contains("Jiffy does not take")
                .doesNotContain("FFmpeg");
    }
}
