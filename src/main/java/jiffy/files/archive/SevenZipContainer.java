package jiffy.files.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import jiffy.io.Progress;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceChannel;
import jiffy.io.source.SourceSlice;
import jiffy.io.source.SpooledSource;
import jiffy.io.text.Wording;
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

    private static final String SIGNATURE = "7z\u00BC\u00AF'\u001C";

    /** 7-Zip's extracting programs are under half as large. */
    private static final int MAX_PROGRAM_BYTES = 1 << 20;

    private static final int BLOCK_BYTES = 64 * 1024;
    private static final String UNREADABLE =
            "This entry is corrupt, or packed in a way that Jiffy cannot read; unpack it with another program.";

    private final SevenZFile archive;
    private final List<SevenZArchiveEntry> inOrder = new ArrayList<>();
    private final EntryTable<Integer> numbers = new EntryTable<>();
    private final SpooledSource spool = new SpooledSource();
    private final List<Unpacked> unpacked = new ArrayList<>();
    private final SearchedFile whole;

    /** @param refusal why it could not be unpacked. The entries of other blocks may be readable all the same */
    private record Unpacked(Extent extent, Optional<String> damage, Optional<String> refusal) {}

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

    /** Whether a program has an archive appended. It holds the signature as a constant too, so the header's checksum decides. */
    static boolean isInProgram(ByteSource file) throws IOException {
        String kind = new String(file.read(0, 4), ISO_8859_1);
        byte[] start =
                kind.startsWith("MZ") || kind.equals("\u007FELF") ? file.read(0, MAX_PROGRAM_BYTES) : new byte[0];
        String text = new String(start, ISO_8859_1);
        for (int at = text.indexOf(SIGNATURE);
                at >= 0 && at + 32 <= start.length;
                at = text.indexOf(SIGNATURE, at + 1)) {
            CRC32 checksum = new CRC32();
            checksum.update(start, at + 12, 20);
            if (checksum.getValue() == LittleEndian.u32(start, at + 8)) {
                return true;
            }
        }
        return false;
    }

    private static RefusedFileException refusal(Exception failure, String otherwise) {
        if (failure instanceof MemoryLimitException) {
            return Unpacker.needsTooMuchMemory();
        }
        return failure instanceof PasswordRequiredException
                ? Unpacker.hasPassword()
                : new RefusedFileException(otherwise);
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
            try {
                unpacked.add(unpack(inOrder.get(unpacked.size())));
            } catch (RefusedFileException unreadable) {
                unpacked.add(
                        new Unpacked(new Extent(0, 0), Optional.empty(), Optional.of(Wording.causeOf(unreadable))));
            }
        }
        Optional<String> refusal = unpacked.get(number).refusal();
        if (refusal.isPresent()) {
            throw new RefusedFileException(refusal.get());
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
            throw refusal(failure, UNREADABLE);
        }
        try (SpooledSource bytes =
                Unpacker.unpack(packed, entry.getSize(), entry.getHasCrc() ? entry.getCrcValue() : -1)) {
            Extent extent = new Extent(spool.length(), bytes.length());
            for (long at = 0; at < bytes.length(); at += BLOCK_BYTES) {
                byte[] block = bytes.read(at, BLOCK_BYTES);
                spool.append(block, block.length);
            }
            boolean nothing = bytes.length() == 0 && bytes.damage().isPresent();
            return new Unpacked(extent, bytes.damage(), Optional.of(UNREADABLE).filter(any -> nothing));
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
