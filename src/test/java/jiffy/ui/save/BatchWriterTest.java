package jiffy.ui.save;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.ui.state.ToastMessage;
import org.junit.jupiter.api.Test;

class BatchWriterTest {
    @Test
    void aFileThatRunsOutOfMemoryIsNamedAndDoesNotStopTheOthers() throws IOException {
        List<Location> files = List.of(new DiskLocation(Path.of("huge.flc")), new DiskLocation(Path.of("b.flc")));
        ToastMessage message = BatchWriter.write(files, done -> {}, (position, progress, notes) -> {
            if (position == 0) {
                throw new OutOfMemoryError();
            }
            return List.of(Path.of("b.gif"));
        });
        assertThat(message.text()).contains("Saved b.gif", "1 could not be saved: huge.flc", "memory");
    }
}
