package jiffy.files.archive;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jiffy.files.location.Location;
import jiffy.io.IoWork;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;

/** The kinds of container that show what they are by their content. Any other file is searched. */
public final class Containers {
    /** Enough to recognise most kinds by. */
    private static final int HEAD_BYTES = 512;

    private static final List<Container.Kind> KINDS = List.of(
            ZipContainer.KIND, SevenZipContainer.KIND, TarFile.KIND, CompressedFile.KIND, IsoImage.KIND, CueSheet.KIND);

    private Containers() {}

    /** The source stays the caller's to close. */
    static Container open(ByteSource source, Location location) throws IOException {
        Optional<Container.Kind> kind = kindOf(source);
        return kind.isPresent() ? kind.get().opener().open(source, location) : new SearchedFile(source);
    }

    /** Whether a file is of one of these kinds. False for one that cannot be read. */
    public static boolean isArchive(Location file) {
        try (ByteSource source = file.open()) {
            return kindOf(source).isPresent();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether a file only points to a container beside it, which a search of their folder reaches anyway. */
    public static boolean isPointer(Location file) {
        try (ByteSource source = file.open()) {
            return CueSheet.matches(source);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Does work that may unpack a large entry. Meanwhile {@code progress} is told 0 often, and can cancel by throwing. */
    public static <T> T cancellable(Progress progress, IoWork<T> work) throws IOException {
        Progress outer = Unpacker.PROGRESS.get();
        Unpacker.PROGRESS.set(progress);
        try {
            return work.run();
        } finally {
            Unpacker.PROGRESS.set(outer);
        }
    }

    private static Optional<Container.Kind> kindOf(ByteSource source) throws IOException {
        byte[] head = Arrays.copyOf(source.read(0, HEAD_BYTES), HEAD_BYTES);
        for (Container.Kind kind : KINDS) {
            if (kind.sniffer().matches(head, source)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }
}
