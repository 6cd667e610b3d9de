package jiffy.files.archive;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceChannel;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** Reads the names in a tar. */
final class TarFile {
    static final Container.Kind KIND = new Container.Kind(
            (head, source) -> new String(head, 257, 5, StandardCharsets.ISO_8859_1).equals("ustar"),
            (source, location) -> open(source));

    private TarFile() {}

    private static Container open(ByteSource source) throws IOException {
        EntryTable<Extent> entries = new EntryTable<>();
        SourceChannel channel = new SourceChannel(source);
        try (TarArchiveInputStream tar = new TarArchiveInputStream(Channels.newInputStream(channel), "UTF-8")) {
            int count = 0;
            for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
                Unpacker.PROGRESS.get().report(0);
                if (++count > ArchiveSearch.MAX_ENTRIES) {
                    throw ArchiveSearch.tooManyEntries();
                }
                if (!entry.isDirectory() && !entry.isLink() && !entry.isSymbolicLink() && !entry.isSparse()) {
                    entries.add(
                            entry.getName(),
                            new Extent(channel.position(), Math.min(entry.getSize(), source.length())));
                }
            }
        }
        return new StoredEntries("tar file", new SearchedFile(source), entries);
    }

    /** Null at the end, or at a corrupt header. What follows that is searched. */
    private static @Nullable TarArchiveEntry next(TarArchiveInputStream tar) {
        try {
            return tar.getNextEntry();
        } catch (IOException | RuntimeException corrupt) {
            return null;
        }
    }
}
