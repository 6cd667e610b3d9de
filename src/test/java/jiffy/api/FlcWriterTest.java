package jiffy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jiffy.fixture.Decoded;
import jiffy.fixture.TestAnimation;
import jiffy.model.Delay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlcWriterTest {
    @TempDir
    Path folder;

    @Test
    void aFewLinesWriteAFlcFromOneReusedArray() throws IOException {
        TestAnimation film = TestAnimation.random(1, 33, 20, 5);
        byte[] reused = new byte[33 * 20];
        try (FlcWriter out = FlcWriter.create(folder.resolve("a.flc"), 33, 20, Delay.ofMillis(50))) {
            for (TestAnimation.Frame frame : film.frames()) {
                System.arraycopy(frame.pixels(), 0, reused, 0, reused.length);
                out.add(
                        reused,
                        frame.palette(),
                        Delay.ofMillis(frame == film.frames().get(1) ? 70 : 50));
            }
            out.finish();
            assertThatThrownBy(out::finish).isInstanceOf(IllegalStateException.class);
        }
        Decoded written =
                Decoded.of(Files.readAllBytes(folder.resolve("a.flc"))).isWholeAndShows(film.pictures());
        assertThat(written.notes()).isEmpty();
        assertThat(written.delays()).startsWith(Delay.ofMillis(50), Delay.ofMillis(70), Delay.ofMillis(50));
    }

    @Test
    void anUnfinishedFileIsNotLeft() throws IOException {
        try (FlcWriter out = FlcWriter.create(folder.resolve("a.flc"), 2, 2, Delay.ofMillis(50))) {
            out.add(new byte[4], new int[1]);
            assertThatThrownBy(() -> out.add(new byte[5], new int[1])).isInstanceOf(IllegalArgumentException.class);
        }
        assertThat(folder).isEmptyDirectory();
    }
}
