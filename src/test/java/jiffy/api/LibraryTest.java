package jiffy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import jiffy.engine.Animation;
import jiffy.fixture.Decoded;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.FlakySource;
import jiffy.fixture.Processes;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.IndexScope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
    @Test
    void framesComeInAnyOrderAndOutliveTheirFile() throws IOException {
        Picture picture;
        try (Flic flic = Flic.open(Samples.FILM.flc().build())) {
            assertThat(List.of(flic.width(), flic.height(), flic.depth(), flic.frameCount()))
                    .containsExactly(24, 10, 8, 6);
            assertThat(flic.delay(5)).isEqualTo(new Delay(1, 20));
            picture = flic.frame(4);
            assertThat(flic.frame(1).argb()).isEqualTo(Samples.FILM.pictures().get(1));
            assertThatThrownBy(() -> flic.frame(6)).isInstanceOf(IndexOutOfBoundsException.class);
        }
        assertThat(picture.indices()).isEqualTo(Samples.FILM.pixels(4));
        assertThat(picture.palette()).isEqualTo(Samples.FILM.frames().get(4).palette());
    }

    @Test
    void aCursorLoopsWithinItsClip() throws IOException {
        FrameCursor cursor = Flic.open(Samples.civilization(80, 0)).cursor();
        cursor.seek(5);
        cursor.next();
        assertThat(cursor.frame()).isEqualTo(3);
        assertThat(cursor.picture().argb())
                .isEqualTo(TestAnimation.counting(8, 4, 6).pictures().get(3));
    }

    @Test
    void damageIsDataAndRefusalIsAnException() throws IOException {
        assertThat(Flic.open(EgiSamples.shifted(1)).verify())
                .anyMatch(problem -> problem.isWarning() && problem.frame() == 1);
        assertThatThrownBy(() -> Flic.open(new byte[0]))
                .isInstanceOf(RefusedFileException.class)
                .hasMessage("The file is empty.");
        assertThatThrownBy(() -> Flic.open(Samples.mono()).frame(0).palette())
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void theManualsExamplesCompileAndRunWithNothingButJiffy(@TempDir Path folder) throws IOException {
        List<String> examples = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/library.md")))
                .results()
                .map(found -> "{" + found.group(1) + "}")
                .toList();
        Path source = Files.writeString(folder.resolve("Manual.java"), """
                import java.awt.image.*; import java.io.*; import java.nio.file.*; import javax.imageio.*;
                import java.util.*; import java.util.stream.*;
                import javax.imageio.metadata.*; import javax.imageio.stream.*; import jiffy.api.*; import jiffy.model.*;
                class Manual { public static void main(String[] arguments) throws IOException { %s } }
                """.formatted(String.join("\n", examples)));
        Files.write(
                folder.resolve("intro.fli"),
                TestAnimation.counting(4, 2, 12).fli().speed(5).build());
        String classes = Path.of("target/classes").toAbsolutePath().toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", classes, source.toString()))
                .isZero();
        List<String> java = List.of(Processes.jiffy().get(0), "-cp", classes + File.pathSeparator + ".", "Manual");
        Processes.Result result = Processes.run(Processes.command(java).directory(folder.toFile()));
        assertThat(result.err()).isEmpty();
        assertThat(result.text()).contains("12 frames of 4x2", "71429");
        assertThat(Decoded.of(Files.readAllBytes(folder.resolve("out.flc"))).pictures())
                .hasSize(256);
    }

    @Test
    void aCursorWhoseReadFailedStaysWhereItWasAndGoesOn() throws IOException {
        TestAnimation film = TestAnimation.counting(500, 400, 4);
        FlakySource source = new FlakySource(film.uncompressed().build());
        FrameCursor cursor = new FrameCursor(
                Animation.open(source, "", IndexScope.WHOLE_FILE).newLazyCachingPlayhead());
        source.failWith(new IOException("the disk is away"));
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(cursor::next).isInstanceOf(IOException.class);
            assertThat(cursor.frame()).isZero();
        }
        source.failWith(null);
        cursor.next();
        assertThat(cursor.picture().indices()).isEqualTo(film.pixels(1));
    }

    @Test
    void closedFilesAndFilesReadFrontToBackHoldNoSnapshots(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("a.flc"),
                TestAnimation.counting(640, 480, 60).uncompressed().build());
        List<String> java = List.of(Processes.jiffy().get(0), "-Xmx48m", "-cp", System.getProperty("java.class.path"));
        Processes.Result result = Processes.run(Processes.command(java, Hoarder.class.getName(), file));
        assertThat(result.err()).isEmpty();
        assertThat(result.text().strip()).isEqualTo("16");
    }

    /** Keeps every file that it has read: half of them open and read forwards, half closed after reading backwards. */
    static final class Hoarder {
        public static void main(String[] arguments) throws IOException {
            List<Object> kept = new ArrayList<>();
            for (int round = 0; round < 8; round++) {
                Flic open = Flic.open(Path.of(arguments[0]));
                open.frame(59);
                kept.add(open);
                try (Flic closed = Flic.open(Path.of(arguments[0]))) {
                    FrameCursor cursor = closed.cursor();
                    cursor.seek(59);
                    cursor.seek(58);
                    kept.add(cursor);
                }
            }
            System.out.println(kept.size());
        }
    }
}
