package jiffy.files.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.io.Platform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryNamesTest {
    @ParameterizedTest
    @CsvSource({
        "'ART /a.flc ', ART_/a.flc_",
        "OLD./a.flc, OLD_/a.flc",
        "art/CON.FLC, art/_CON.FLC",
        "lpt1/aux, _lpt1/_aux"
    })
    void aNameThatWindowsRefusesIsChanged(String name, String written) throws IOException {
        assertThat(EntryNames.toPath(name, Platform.WINDOWS)).isEqualTo(Path.of(written));
    }
}
