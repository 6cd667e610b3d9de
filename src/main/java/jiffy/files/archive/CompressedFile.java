package jiffy.files.archive;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.io.source.SourceChannel;
import jiffy.io.source.SpooledSource;
import jiffy.io.text.FileNames;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;

/** A file that gzip, bzip2, xz or Unix compress has packed. Its one entry is named as the file is, less the extension. */
record CompressedFile(ByteSource source, String name, Method method) implements Container {
    static final Container.Kind KIND = new Container.Kind(
            (head, source) -> Method.of(head).isPresent(),
            (source, location) -> new CompressedFile(
                    source, location.name(), Method.of(source.read(0, 16)).orElseThrow()));

    /** The extensions that are short for {@code .tar.gz} and the like. */
    private static final Set<String> SHORT_FOR_TAR = Set.of("tgz", "tbz", "tbz2", "txz", "taz");

    enum Method {
        GZIP("gzip", "\\x1F\\x8B\\x08"),
        BZIP2("bzip2", "BZh[1-9]1AY&SY"),
        XZ("xz", "\\xFD7zXZ\\x00"),
        COMPRESS("Unix .Z", "\\x1F\\x9D[\\x09-\\x10\\x89-\\x90]");

        private final String title;
        private final Pattern signature;

        Method(String title, String signature) {
            this.title = title;
            this.signature = Pattern.compile(signature);
        }

        static Optional<Method> of(byte[] head) {
            String start = new String(head, StandardCharsets.ISO_8859_1);
            return Stream.of(values())
                    .filter(method -> method.signature.matcher(start).lookingAt())
                    .findFirst();
        }
    }

    /** The name of the one entry in a file of some name. */
    static String entryOf(String name) {
        return EntryNames.clean(
                FileNames.stem(name) + (SHORT_FOR_TAR.contains(FileNames.extension(name)) ? ".tar" : ""));
    }

    @Override
    public void list(Visitor visitor, Progress progress) throws IOException {
        visitor.visit(entryOf(name));
    }

    @Override
    public ByteSource open(String entry) throws IOException {
        // Release 1.1.0 knew only .tgz as short for a tar, and its addresses name the others without that ending.
        if (!entry.equalsIgnoreCase(entryOf(name)) && !entry.equalsIgnoreCase(EntryNames.clean(FileNames.stem(name)))) {
            throw Container.noSuchEntry(entry);
        }
        if (!statesTooLargeASize()) {
            SpooledSource bytes = Unpacker.unpack(stream(SourceChannel.stream(source)), Limits.MAX_FILE_BYTES, -1);
            if (method == Method.XZ
                    && bytes.damage().filter(Unpacker.CUT_OFF::equals).isPresent()) {
                addLastChunk(bytes);
            }
            if (bytes.length() <= Limits.MAX_FILE_BYTES) {
                return bytes;
            }
            bytes.close();
        }
        throw new RefusedFileException("Unpacked, the file is larger than the limit of 2 GiB.");
    }

    /**
     * A gzip file's last four bytes give its unpacked size. In a cut-off file they are junk, so they are trusted only near
     * deflate's best ratio of 1,032 to 1. Any other file is stopped when it reaches the limit.
     */
    private boolean statesTooLargeASize() throws IOException {
        long stated = new ReadWindow(source, 4).u32(Math.max(0, source.length() - 4));
        return method == Method.GZIP
                && stated > Limits.MAX_FILE_BYTES
                && stated <= 1032 * source.length()
                && stated > 500 * source.length();
    }

    /**
     * The xz reader drops a chunk of up to 64 KiB that is cut off, which may be the whole file. So the chunk is filled up twice,
     * with the lowest bytes and with the highest. What both unpack to alike does not depend on the filling.
     */
    private void addLastChunk(SpooledSource bytes) throws IOException {
        ByteArrayOutputStream agreed = new ByteArrayOutputStream();
        try (InputStream low = filledWith(0);
                InputStream high = filledWith(0xFF)) {
            low.skipNBytes(bytes.length());
            high.skipNBytes(bytes.length());
            for (int next = low.read(); next >= 0 && next == high.read(); next = low.read()) {
                agreed.write(next);
            }
        } catch (IOException intoTheFilling) {
            // What has agreed so far stands.
        }
        bytes.append(agreed.toByteArray(), agreed.size());
    }

    private InputStream filledWith(int value) throws RefusedFileException {
        byte[] filling = new byte[1 << 16];
        Arrays.fill(filling, (byte) value);
        return stream(new SequenceInputStream(SourceChannel.stream(source), new ByteArrayInputStream(filling)));
    }

    private InputStream stream(InputStream packed) throws RefusedFileException {
        try {
            return switch (method) {
                case GZIP -> new GZIPInputStream(packed, 32 * 1024);
                case BZIP2 -> new BZip2CompressorInputStream(packed, true);
                case XZ ->
                    XZCompressorInputStream.builder()
                            .setInputStream(packed)
                            .setDecompressConcatenated(true)
                            .setMemoryLimitKiB(Unpacker.MAX_MEMORY_KIB)
                            .get();
                case COMPRESS -> new ZCompressorInputStream(packed);
            };
        } catch (IOException | RuntimeException corrupt) {
            throw new RefusedFileException("This " + method.title + " file's header is cut off or corrupt.");
        }
    }

    @Override
    public String emptyReason() {
        return "This " + method.title + " file holds no FLIC.";
    }
}
