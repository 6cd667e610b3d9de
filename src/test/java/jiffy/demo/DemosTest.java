package jiffy.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import jiffy.fixture.Decoded;
import org.junit.jupiter.api.Test;

class DemosTest {
    @Test
    void theAssetsAreWhatTheCodeDrawsAndHaveNoQuirks() throws IOException {
        for (Map.Entry<String, byte[]> demo : Demos.files().entrySet()) {
            assertThat(Path.of("assets/demos", demo.getKey())).hasBinaryContent(demo.getValue());
            assertThat(Decoded.of(demo.getValue()).document().problems().all()).isEmpty();
        }
    }
}
