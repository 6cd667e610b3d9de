package jiffy.files.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.io.Progress;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceChannel;
import jiffy.io.text.NaturalOrder;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** A ZIP. It is read with Commons Compress, since the JDK cannot unpack the shrink and implode methods of DOS times. */
final class ZipContainer implements Container {
    static final Container.Kind KIND = new Container.Kind(
            (head, source) -> LittleEndian.u32(head, 0) == 0x04034B50 || LittleEndian.u32(head, 0) == 0x06054B50,
            (source, name) -> new ZipContainer(source));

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
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(NaturalOrder::compare);

    ZipContainer(ByteSource source) throws IOException {
        byte[] end = endRecord(source);
        if (end.length > 0
                && (LittleEndian.u16(end, 10) > ArchiveSearch.MAX_ENTRIES
                        || LittleEndian.u32(end, 12) > MAX_DIRECTORY_BYTES)) {
            throw ArchiveSearch.tooManyEntries();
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
            String name = EntryNames.clean(entry.getName());
            for (int copy = 2; !entry.isDirectory() && entries.putIfAbsent(name, entry) != null; copy++) {
                // Counting up for each of thousands of equal names would take quadratic time, so skip ahead after nine.
                int number = copy > 9 ? copy + entries.size() : copy;
                name = EntryNames.clean(entry.getName()).replaceFirst("(\\.[^./]*)?$", " (" + number + ")$1");
            }
        }
    }

    /** Whether a ZIP is appended to something else, as in a self-extracting program. */
    static boolean endsLike(ByteSource source) throws IOException {
        return endRecord(source).length > 0;
    }

    /** The record that counts the entries, or nothing. */
    private static byte[] endRecord(ByteSource source) throws IOException {
        byte[] tail = source.read(
                Math.max(0, source.length() - END_RECORD_BYTES - MAX_COMMENT_BYTES),
                END_RECORD_BYTES + MAX_COMMENT_BYTES);
        for (int at = tail.length - END_RECORD_BYTES; at >= 0; at--) {
            if (LittleEndian.u32(tail, at) == 0x06054B50 && LittleEndian.u32(tail, at + 4) == 0) {
                return Arrays.copyOfRange(tail, at, at + END_RECORD_BYTES);
            }
        }
        return new byte[0];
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
        int done = 0;
        for (String name : entries.keySet()) {
            progress.report((double) done++ / entries.size());
            visitor.visit(name);
        }
    }

    @Override
    public Optional<String> find(String name) {
        String clean = EntryNames.clean(name);
        return entries.containsKey(clean)
                ? Optional.of(clean)
                : entries.keySet().stream().filter(clean::equalsIgnoreCase).findFirst();
    }

    @Override
    public ByteSource open(String name) throws IOException {
        ZipArchiveEntry entry = find(name).map(entries::get).orElseThrow(() -> Container.noSuchEntry(name));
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
