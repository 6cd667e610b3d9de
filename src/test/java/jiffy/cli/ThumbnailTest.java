package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.vga.Palettes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThumbnailTest {
    @TempDir
    Path folder;

    @Test
    void aFadeFromBlackIsShownFromFurtherInAndInItsTrueShape() throws IOException {
        TestAnimation film = TestAnimation.counting(320, 200, 4);
        IntStream.range(0, 4).forEach(frame -> Arrays.fill(film.pixels(frame), (byte) (9 * frame)));
        Path png = Files.createFile(folder.resolve("thumbnail"));
        Run run = Run.of(
                "thumbnail",
                "--size",
                64,
                "--force",
                "-o",
                png,
                "--",
                Files.write(folder.resolve("a.fli"), film.fli().build()));
        assertThat(run.status()).as(run.err()).isZero();
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(64, 48);
        assertThat(Arrays.stream(image.getRGB(0, 0, 64, 48, null, 0, 64)))
                .allMatch(colour -> colour >>> 24 > 0xF0 && Palettes.distance(colour, TestAnimation.colourOf(18)) < 30);
    }

    @Test
    void anEmptyFileIsFilledForWhoeverHasItOpenAndADashIsStandardOutput() throws IOException {
        Path source = Files.write(folder.resolve("a.flc"), Samples.FILM.flc().build());
        Path png = Files.createFile(folder.resolve("waiting.png"));
        ByteArrayOutputStream piped = new ByteArrayOutputStream();
        Run.piping(new byte[0], piped, "thumbnail", source, "-o", "-");
        try (InputStream kept = Files.newInputStream(png)) {
            assertThat(Run.of("thumbnail", source, "-o", png).err()).contains("--force");
            Run.of("thumbnail", source, "-o", png, "--force");
            assertThat(kept.readAllBytes()).isNotEmpty().isEqualTo(piped.toByteArray());
        }
    }
}
