package jiffy.files.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceChannel;
import jiffy.io.source.SourceSlice;
import jiffy.io.source.SpooledSource;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;

/**
 * A 7z archive. Its entries are usually packed as one stream, so reaching one means unpacking all before it. They are
 * therefore unpacked once, in their own order and only as far as needed, and kept while the archive is open.
 */
final class SevenZipContainer implements Container {
    static final Container.Kind KIND = new Container.Kind(
            (head, source) -> SevenZFile.matches(head, head.length),
            (source, location) -> new SevenZipContainer(source));

    private static final int BLOCK_BYTES = 64 * 1024;

    private final SevenZFile archive;
    private final List<SevenZArchiveEntry> inOrder = new ArrayList<>();
    private final EntryTable<Integer> numbers = new EntryTable<>();
    private final SpooledSource spool = new SpooledSource();
    private final List<Unpacked> unpacked = new ArrayList<>();
    private final SearchedFile whole;

    private record Unpacked(Extent extent, Optional<String> damage) {}

    private SevenZipContainer(ByteSource source) throws IOException {
        whole = new SearchedFile(source);
        try {
            archive = SevenZFile.builder()
                    .setSeekableByteChannel(new SourceChannel(source))
                    .setMaxMemoryLimitKiB(Unpacker.MAX_MEMORY_KIB)
                    .get();
        } catch (IOException | RuntimeException failure) {
            throw refusal(
                    failure,
                    "This 7z archive is cut off, corrupt or one part of several, so its list of files cannot be read.");
        }
        for (SevenZArchiveEntry entry : archive.getEntries()) {
            if (inOrder.size() == ArchiveSearch.MAX_ENTRIES) {
                throw ArchiveSearch.tooManyEntries();
            }
            if (!entry.isDirectory()) {
                numbers.add(Objects.requireNonNullElse(entry.getName(), ""), inOrder.size());
                inOrder.add(entry);
            }
        }
        if (inOrder.stream().mapToDouble(SevenZArchiveEntry::getSize).sum() > ArchiveSearch.MAX_UNPACKED_BYTES) {
            throw ArchiveSearch.tooLarge();
        }
    }

    private static RefusedFileException refusal(Exception failure, String otherwise) {
        if (failure instanceof MemoryLimitException) {
            return Unpacker.needsTooMuchMemory();
        }
        return new RefusedFileException(
                failure instanceof PasswordRequiredException
                        ? "This 7z archive has a password, and Jiffy cannot unlock it; unpack it with another program."
                        : otherwise);
    }

    @Override
    public void list(Visitor visitor, Progress progress) throws IOException {
        numbers.list(visitor, progress);
    }

    @Override
    public Optional<String> find(String entry) {
        return numbers.find(entry);
    }

    @Override
    public synchronized ByteSource open(String entry) throws IOException {
        if (SearchedFile.offsetOf(entry).isPresent() && find(entry).isEmpty()) {
            return whole.open(entry);
        }
        int number = numbers.get(entry);
        if (inOrder.get(number).getSize() > Limits.MAX_FILE_BYTES) {
            throw new RefusedFileException("Unpacked, this entry is larger than the limit of 2 GiB.");
        }
        while (unpacked.size() <= number) {
            unpacked.add(unpack(inOrder.get(unpacked.size())));
        }
        // A copy, since the spool goes on growing while the entry is read.
        Extent extent = unpacked.get(number).extent();
        SpooledSource bytes = Unpacker.unpack(
                SourceChannel.stream(new SourceSlice(spool, extent.offset(), extent.length(), () -> {})),
                extent.length(),
                -1);
        unpacked.get(number).damage().ifPresent(bytes::markDamaged);
        return bytes;
    }

    private Unpacked unpack(SevenZArchiveEntry entry) throws IOException {
        InputStream packed;
        try {
            packed = archive.getInputStream(entry);
        } catch (IOException | RuntimeException failure) {
            throw refusal(
                    failure,
                    "This entry is corrupt, or packed in a way that Jiffy cannot read; unpack it with another program.");
        }
        try (SpooledSource bytes =
                Unpacker.unpack(packed, entry.getSize(), entry.getHasCrc() ? entry.getCrcValue() : -1)) {
            Extent extent = new Extent(spool.length(), bytes.length());
            for (long at = 0; at < bytes.length(); at += BLOCK_BYTES) {
                byte[] block = bytes.read(at, BLOCK_BYTES);
                spool.append(block, block.length);
            }
            return new Unpacked(extent, bytes.damage());
        }
    }

    @Override
    public String emptyReason() {
        return "This 7z archive holds no FLIC.";
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
