package jiffy.write.repaint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.source.FileSource;
import jiffy.io.staging.StagedFiles;
import jiffy.io.text.FileNames;

/** Puts a new file in an original's place, after keeping a copy of that beside it. Both happen, or neither. */
public final class Replacement {
    private static final String BACKUP_ENDING = ".bak";

    private Replacement() {}

    /** Returns the copy. One that an earlier replacement kept is never written over. */
    public static Path replace(Path original, Location replacement, Progress progress) throws IOException {
        Path backup = FileNames.path(FileNames.text(original) + BACKUP_ENDING);
        for (int number = 2; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); number++) {
            backup = FileNames.path(FileNames.text(original) + "." + number + BACKUP_ENDING);
        }
        try (StagedFiles files = new StagedFiles(original::equals)) {
            try (ByteSource before = new FileSource(original);
                    ByteSource after = replacement.open()) {
                files.copy(backup, new byte[0], before, part -> progress.report(part / 2));
                files.copy(original, new byte[0], after, part -> progress.report(0.5 + part / 2));
            }
            files.commit();
        }
        return backup;
    }
}
