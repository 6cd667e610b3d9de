package jiffy.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstalledPaintProgramsTest {
    @Test
    void theNewestOfEachIsFoundInWindowsFoldersAndOnAPath(@TempDir Path folder) throws IOException {
        for (String name : List.of(
                "GIMP 2/bin/gimp-2.10.exe",
                "GIMP 3/bin/gimp-3.0.exe",
                "GIMP 3/bin/gimp-console-3.0.exe",
                "kolourpaint",
                "eog")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name)).toFile().setExecutable(true);
        }
        assertThat(InstalledPaintPrograms.findIn(List.of(folder.toFile())))
                .containsExactly(
                        Map.entry("GIMP", folder.resolve("GIMP 3/bin/gimp-3.0.exe")),
                        Map.entry("KolourPaint", folder.resolve("kolourpaint")));
    }
}
