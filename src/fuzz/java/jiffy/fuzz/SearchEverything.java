package jiffy.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.engine.Animation;
import jiffy.files.archive.ArchiveFolder;
import jiffy.files.archive.EmptyContainerException;
import jiffy.files.location.Location;
import jiffy.files.location.LoneFile;
import jiffy.game.UnitIni;
import jiffy.io.source.ByteSource;
import jiffy.model.RefusedFileException;
import jiffy.read.document.IndexScope;

/** The fuzz target for containers and the files of other programs: searches some bytes, and reads all that it finds. */
public final class SearchEverything {
    private SearchEverything() {}

    private record InMemory(String name, ByteSource source) implements LoneFile {
        @Override
        public ByteSource open() {
            return source;
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        ReadEverything.fuzzerTestOneInput(bytes);
        UnitIni.read(new InMemory("a.ini", ByteSource.of(bytes)));
        search(bytes);
    }

    static void search(byte[] bytes) throws IOException {
        try {
            for (Location entry : new ArchiveFolder(new InMemory("a.gz", ByteSource.of(bytes))).files()) {
                Path path = entry.relativePath();
                if (path.isAbsolute() || path.normalize().startsWith("..")) {
                    throw new IllegalStateException("an entry leads out of its folder: " + path);
                }
                Animation.open(entry, IndexScope.WHOLE_FILE).close();
            }
        } catch (RefusedFileException | EmptyContainerException refused) {
            // A refusal is a right answer.
        }
    }
}
