package jiffy.files.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import jiffy.io.Progress;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.io.source.SourceChannel;
import jiffy.io.text.FileNames;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;

/** A gzip file. Its one entry is named as the file is, less the extension. */
record GzipContainer(ByteSource source, String name) implements Container {
    static final Container.Kind KIND = new Container.Kind(
            (head, source) -> LittleEndian.u16(head, 0) == 0x8B1F && head[2] == 8, GzipContainer::new);

    private String entry() {
        return EntryNames.clean(
                FileNames.stem(name) + (FileNames.extension(name).equals("tgz") ? ".tar" : ""));
    }

    @Override
    public void list(Visitor visitor, Progress progress) throws IOException {
        visitor.visit(entry());
    }

    @Override
    public ByteSource open(String entry) throws IOException {
        if (!entry.equalsIgnoreCase(entry())) {
            throw Container.noSuchEntry(entry);
        }
        // Refuse a huge file without unpacking it, if possible. The last four bytes give the unpacked size, but in a
        // cut-off file they are junk, so they are trusted only near deflate's best ratio of 1,032 to 1. Any other file
        // is stopped when it reaches the limit.

        long stated = new ReadWindow(source, 4).u32(Math.max(0, source.length() - 4));
        boolean tooLarge =
                stated > Limits.MAX_FILE_BYTES && stated <= 1032 * source.length() && stated > 500 * source.length();
        if (!tooLarge) {
            ByteSource bytes = Unpacker.unpack(stream(), Limits.MAX_FILE_BYTES, -1);
            if (bytes.length() <= Limits.MAX_FILE_BYTES) {
                return bytes;
            }
            bytes.close();
        }
        throw new RefusedFileException("Unpacked, the file is larger than the limit of 2 GiB.");
    }

    private InputStream stream() throws RefusedFileException {
        try {
            return new GZIPInputStream(SourceChannel.stream(source), 32 * 1024);
        } catch (IOException corrupt) {
            throw new RefusedFileException("This gzip file's header is cut off or corrupt.");
        }
    }

    @Override
    public String emptyReason() {
        return "This gzip file holds no FLIC.";
    }
}
