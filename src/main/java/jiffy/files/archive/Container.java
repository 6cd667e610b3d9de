package jiffy.files.archive;

import java.io.IOException;
import java.util.Optional;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.model.RefusedFileException;

/** An open file that holds others. Each kind names its entries in its own way. */
interface Container {
    /** Receives an entry's name. */
    @FunctionalInterface
    interface Visitor {
        void visit(String entry) throws IOException;
    }

    /** How to know and open one kind of container. */
    record Kind(Sniffer sniffer, Opener opener) {}

    /** Tells a kind by a file's first bytes, which are padded with zeros, or by reading more of it. */
    @FunctionalInterface
    interface Sniffer {
        boolean matches(byte[] head, ByteSource source) throws IOException;
    }

    /** Opens a file of the kind. The source stays the caller's to close. */
    @FunctionalInterface
    interface Opener {
        Container open(ByteSource source, Location location) throws IOException;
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

    /** What kind of archive it is, if Jiffy cannot unpack that, and so lists only the FLICs that it stores unpacked. */
    default Optional<String> unsupportedKind() throws IOException {
        return Optional.empty();
    }

    /** What else keeps its list from being complete. It takes what to call the container at the start of a sentence. */
    default Optional<SearchWarning> warning(String subject) throws IOException {
        return Optional.empty();
    }

    /** Lets go of what it has unpacked for itself. */
    default void close() throws IOException {}

    static RefusedFileException noSuchEntry(String entry) {
        return new RefusedFileException("There is no entry '" + entry + "' in this file.");
    }
}
