package jiffy.io.staging;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jiffy.io.text.FileNames;

/** Targets exist, and nobody has agreed to their being replaced. */
public final class ExistingFilesException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient List<Path> files;

    public ExistingFilesException(List<Path> files) {
        super(FileNames.summaryAsSubject(files) + (files.size() == 1 ? " already exists." : " already exist."));
        this.files = List.copyOf(files);
    }

    public List<Path> files() {
        return files;
    }

    /** What a following sentence calls the files. */
    public String pronoun() {
        return files.size() == 1 ? "it" : "them";
    }
}
