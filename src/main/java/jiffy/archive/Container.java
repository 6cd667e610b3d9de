package jiffy.archive;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import jiffy.io.ByteSource;
import jiffy.io.Progress;
import jiffy.model.RefusedFileException;

/** An open file that holds others. Each kind names its entries in its own way. */
interface Container {
    /** Receives an entry's name. */
    @FunctionalInterface
    interface Visitor {
        void visit(String entry) throws IOException;
    }

    /** Chooses by the file's content. The source stays the caller's to close. */
    static Container of(ByteSource source, String name) throws IOException {
        byte[] start = Arrays.copyOf(source.read(0, 4), 4);
        if (ZipContainer.startsLike(start)) {
            return new ZipContainer(source);
        }
        return GzipContainer.startsLike(start) ? new GzipContainer(source, name) : new SearchedFile(source);
    }

    void list(Visitor visitor, Progress progress) throws IOException;

    /** Opens an entry; it is refused if there is none of that name, or it cannot be unpacked. */
    ByteSource open(String entry) throws IOException;

    /** The exact name of an entry that is given in any letter case. */
    default Optional<String> find(String entry) throws IOException {
        return Optional.empty();
    }

    /** Why a search of it found nothing. */
    String emptyReason() throws IOException;

    static RefusedFileException noSuchEntry(String entry) {
        return new RefusedFileException("There is no entry '" + entry + "' in this file.");
    }
}
