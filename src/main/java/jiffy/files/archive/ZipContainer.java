package jiffy.files.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.io.Progress;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.io.source.SourceChannel;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** A ZIP. It is read with Commons Compress, since the JDK cannot unpack the shrink and implode methods of DOS times. */
final class ZipContainer implements Container {
    static final Container.Kind KIND = new Container.Kind(
            (head, source) -> LittleEndian.u32(head, 0) == 0x04034B50 || LittleEndian.u32(head, 0) == 0x06054B50,
            (source, location) -> new ZipContainer(source));

    static final String PART = "one part of a split ZIP";
    static final String SPLIT = "This is " + PART + ", which Jiffy cannot unpack; unpack it first.";

    private static final int END_RECORD_BYTES = 22;
    private static final int MAX_COMMENT_BYTES = 0xFFFF;
    private static final int MAX_DIRECTORY_BYTES = 16 << 20;
    private static final Set<Integer> METHODS = Stream.of(
                    ZipMethod.STORED,
                    ZipMethod.UNSHRINKING,
                    ZipMethod.IMPLODING,
                    ZipMethod.DEFLATED,
                    ZipMethod.ENHANCED_DEFLATED,
                    ZipMethod.BZIP2)
            .map(ZipMethod::getCode)
            .collect(Collectors.toUnmodifiableSet());

    private final ZipFile zip;
    private final EntryTable<ZipArchiveEntry> entries = new EntryTable<>();

    /** The entries whose names are UTF-8 without saying so, by their spelling in code page 437, which old addresses have. */
    private final EntryTable<String> oldSpellings = new EntryTable<>();

    ZipContainer(ByteSource source) throws IOException {
        byte[] end = endRecord(source, false);
        if (end.length > 0
                && (LittleEndian.u16(end, 10) > ArchiveSearch.MAX_ENTRIES
                        || LittleEndian.u32(end, 12) > MAX_DIRECTORY_BYTES)) {
            throw ArchiveSearch.tooManyEntries();
        }
        if (isPartOfSeveral(source)) {
            throw new RefusedFileException(SPLIT);
        }
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SourceChannel(source))
                    .setCharset(Charset.forName("IBM437"))
                    .get();
        } catch (IOException | RuntimeException corrupt) {
            throw new RefusedFileException("This ZIP is cut off or corrupt, so its list of files cannot be read.");
        }
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!entry.isDirectory()) {
                Optional<String> utf8 = unflaggedUtf8Name(entry);
                String name = entries.add(utf8.orElse(entry.getName()), entry);
                utf8.ifPresent(any -> oldSpellings.add(entry.getName(), name));
            }
        }
    }

    /** Info-ZIP and macOS write UTF-8 without the flag for it. Text in code page 437 is hardly ever valid UTF-8. */
    private static Optional<String> unflaggedUtf8Name(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        String name = new String(raw, StandardCharsets.UTF_8);
        boolean valid = name.length() < raw.length && Arrays.equals(name.getBytes(StandardCharsets.UTF_8), raw);
        return Optional.of(name).filter(any -> valid && entry.getNameSource() == ZipArchiveEntry.NameSource.NAME);
    }

    /** The first part of a split ZIP starts with a mark and has no end record. The last one's counts the parts before it. */
    static boolean isPartOfSeveral(ByteSource source) throws IOException {
        return (new ReadWindow(source, 4).u32(0) == 0x08074B50 || endRecord(source, true).length > 0)
                && !endsLike(source);
    }

    /** Where the entries' data lies in the file. */
    List<Extent> packedData() {
        return entries.values().stream()
                .map(entry -> new Extent(entry.getDataOffset(), entry.getCompressedSize()))
                .toList();
    }

    /** Whether a ZIP is appended to something else, as in a self-extracting program. */
    static boolean endsLike(ByteSource source) throws IOException {
        return endRecord(source, false).length > 0;
    }

    /** The record that counts the entries of a whole ZIP or of a split one, or nothing. */
    private static byte[] endRecord(ByteSource source, boolean split) throws IOException {
        byte[] tail = source.read(
                Math.max(0, source.length() - END_RECORD_BYTES - MAX_COMMENT_BYTES),
                END_RECORD_BYTES + MAX_COMMENT_BYTES);
        for (int at = tail.length - END_RECORD_BYTES; at >= 0; at--) {
            if (LittleEndian.u32(tail, at) == 0x06054B50
                    && (split ? endsLastPart(tail, at) : LittleEndian.u32(tail, at + 4) == 0)) {
                return Arrays.copyOfRange(tail, at, at + END_RECORD_BYTES);
            }
        }
        return new byte[0];
    }

    /** A program that reads ZIPs holds the end record's mark too, so the numbers after that must make sense. */
    private static boolean endsLastPart(byte[] tail, int at) {
        int part = LittleEndian.u16(tail, at + 4);
        int directorysPart = LittleEndian.u16(tail, at + 6);
        int entriesHere = LittleEndian.u16(tail, at + 8);
        int entries = LittleEndian.u16(tail, at + 10);
        int commentEnd = at + END_RECORD_BYTES + LittleEndian.u16(tail, at + 20);
        // A ZIP64 has all bits set in place of the parts' numbers.
        return part > 0
                && part < 0xFFFF
                && directorysPart <= part
                && entries >= Math.max(1, entriesHere)
                && commentEnd <= tail.length;
    }

    @Override
    public void list(Visitor visitor, Progress progress) throws IOException {
        if (entries.values().stream()
                        .mapToDouble(ZipArchiveEntry::getSize)
                        .filter(size -> size <= Limits.MAX_FILE_BYTES)
                        .sum()
                > ArchiveSearch.MAX_UNPACKED_BYTES) {
            throw ArchiveSearch.tooLarge();
        }
        entries.list(visitor, progress);
    }

    @Override
    public Optional<String> find(String name) {
        return entries.find(name);
    }

    @Override
    public ByteSource open(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(find(name).isPresent() ? name : oldSpellings.get(name));
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new RefusedFileException(
                    "This entry has a password, and Jiffy cannot unlock it; unpack it with another program.");
        }
        if (!METHODS.contains(entry.getMethod())) {
            throw new RefusedFileException("This entry is packed by ZIP method " + entry.getMethod()
                    + ", which Jiffy cannot read; unpack it with another program.");
        }
        if (entry.getSize() > Limits.MAX_FILE_BYTES) {
            throw new RefusedFileException("Unpacked, this entry is larger than the limit of 2 GiB.");
        }
        return Unpacker.unpack(stream(entry), entry.getSize(), entry.getCrc());
    }

    private synchronized InputStream stream(ZipArchiveEntry entry) throws RefusedFileException {
        try {
            return zip.getInputStream(entry);
        } catch (IOException | RuntimeException corrupt) {
            throw new RefusedFileException("The ZIP's data for this entry is corrupt.");
        }
    }

    @Override
    public String emptyReason() {
        return "This ZIP holds no FLIC.";
    }
}
