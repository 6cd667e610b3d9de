package jiffy.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.io.Platform;
import org.junit.jupiter.api.Test;

class PaintProgramTest {
    private final Path picture = Path.of("-a & b.png");

    @Test
    void noShellIsEverInvolved() throws IOException {
        String absolute = picture.toAbsolutePath().toString();
        assertThat(PaintProgram.commandFor(Path.of("GIMP.app"), picture, Platform.MAC))
                .containsExactly("open", "-a", "GIMP.app", absolute);
        assertThat(PaintProgram.commandFor(Path.of("gimp.exe"), picture, Platform.WINDOWS))
                .containsExactly("gimp.exe", absolute);
        assertThatThrownBy(() -> PaintProgram.commandFor(Path.of("paint.BAT"), picture, Platform.WINDOWS))
                .hasMessageContaining("shell");
    }
}
