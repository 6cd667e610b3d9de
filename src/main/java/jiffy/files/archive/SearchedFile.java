package jiffy.files.archive;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.io.source.SourceSlice;
import jiffy.model.RefusedFileException;
import jiffy.read.document.EmbeddedExtent;
import jiffy.read.format.Formats;
import org.jspecify.annotations.Nullable;

/** Any file that stores FLICs unpacked, at any alignment. An entry is named by its offset, as {@code @2343}. */
final class SearchedFile implements Container {

    private static final int MAGIC_OFFSET = 4;

    private final ByteSource original;
    private final ByteSource source;
    private @Nullable ZipContainer appendedZip;

    SearchedFile(ByteSource file) throws IOException {
        original = file;
        source = RawCdImage.unwrap(file);
    }

    /** The offset that an entry's name gives, if it is an {@code @} and a number. */
    static OptionalLong offsetOf(String entry) {
        return entry.matches("@\\d{1,18}") ? OptionalLong.of(Long.parseLong(entry.substring(1))) : OptionalLong.empty();
    }

    @Override
    public void list(Visitor visitor, Progress progress) throws IOException {
        ReadWindow probe = new ReadWindow(source, 512);
        MagicScanner scanner = new MagicScanner(source);
        boolean found = false;
        long resume = 0;
        for (long start = 0; start < source.length(); start += MagicScanner.BLOCK_BYTES) {
            progress.report((double) start / source.length());
            for (long magic : scanner.scan(start)) {
                long offset = magic - MAGIC_OFFSET;
                EmbeddedExtent flic = offset < resume ? EmbeddedExtent.NONE : Formats.measureEmbedded(probe, offset);
                if (flic.length() > 0) {
                    found = true;
                    resume = flic.lastFrame();
                    visitor.visit("@" + offset);
                }
            }
        }
        if (!found && ZipContainer.endsLike(original)) {
            listAppendedZip(visitor, progress);
        }
    }

    private void listAppendedZip(Visitor visitor, Progress progress) throws IOException {
        try {
            zip();
        } catch (RefusedFileException onlyLookedLikeOne) {
            return;
        }
        zip().list(visitor, progress);
    }

    private synchronized ZipContainer zip() throws IOException {
        appendedZip = appendedZip == null ? new ZipContainer(original) : appendedZip;
        return appendedZip;
    }

    @Override
    public Optional<String> find(String entry) throws IOException {
        return ZipContainer.endsLike(original) ? zip().find(entry) : Optional.empty();
    }

    @Override
    public ByteSource open(String entry) throws IOException {
        OptionalLong offset = offsetOf(entry);
        if (offset.isEmpty() && ZipContainer.endsLike(original)) {
            return zip().open(entry);
        }
        long length = offset.isPresent() && offset.getAsLong() < source.length()
                ? Formats.measureEmbedded(new ReadWindow(source, 512), offset.getAsLong())
                        .length()
                : 0;
        if (length == 0) {
            throw offset.isEmpty()
                    ? Container.noSuchEntry(entry)
                    : new RefusedFileException("No FLIC starts at offset " + offset.getAsLong() + ".");
        }
        return new SourceSlice(
                source, offset.getAsLong(), length, () -> {}, StoredNames.before(source, offset.getAsLong()));
    }

    @Override
    public String emptyReason() throws IOException {
        return Formats.refusal(original);
    }
}
