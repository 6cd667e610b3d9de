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

    private static final int BLOCK = 512;

    private TarFile() {}

    private static Container open(ByteSource stored) throws IOException {
        // What a cut-off stream has given is right, and the files that lie before the cut are whole.
        boolean streamIsCut = stored.damage().filter(Unpacker.CUT_OFF::equals).isPresent();
        ByteSource source = streamIsCut ? new Undamaged(stored) : stored;
        long end = 0;
        EntryTable<Extent> entries = new EntryTable<>();
        SourceChannel channel = new SourceChannel(source);
        try (TarArchiveInputStream tar = new TarArchiveInputStream(Channels.newInputStream(channel), "UTF-8")) {
            int count = 0;
            for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
                Unpacker.PROGRESS.get().report(0);
                if (++count > ArchiveSearch.MAX_ENTRIES) {
                    throw ArchiveSearch.tooManyEntries();
                }
                end = channel.position() + entry.getSize();
                if (!entry.isDirectory() && !entry.isLink() && !entry.isSymbolicLink() && !entry.isSparse()) {
                    entries.add(
                            entry.getName(),
                            new Extent(channel.position(), Math.min(entry.getSize(), source.length())));
                }
            }
        }
        // A block of zeros follows the last entry. Some writers leave that out, so ending just there is no sign of a
        // cut.
        long spare = source.length() - (end + BLOCK - 1) / BLOCK * BLOCK;
        boolean cut = streamIsCut
                || end > source.length()
                || (spare > 0 && spare < BLOCK)
                || (spare == BLOCK && source.read(source.length() - BLOCK, 1)[0] != 0);
        return new StoredEntries(
                "tar file",
                new SearchedFile(source),
                entries,
                cut ? StoredEntries.Listing.CUT_OFF : StoredEntries.Listing.WHOLE);
    }

    private record Undamaged(ByteSource bytes) implements ByteSource {
        @Override
        public long length() {
            return bytes.length();
        }

        @Override
        public void read(long offset, byte[] target, int targetOffset, int count) throws IOException {
            bytes.read(offset, target, targetOffset, count);
        }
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
