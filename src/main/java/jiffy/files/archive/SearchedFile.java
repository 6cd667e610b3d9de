package jiffy.files.archive;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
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

    /** What the offsets count in: the file, or a raw CD image's data. */
    ByteSource data() {
        return source;
    }

    /** A self-extracting program is searched as far as it is no ZIP, and then read as one. */
    @Override
    public void list(Visitor visitor, Progress progress) throws IOException {
        boolean hasZip = hasZip();
        searchOutside(hasZip ? zip().packedData() : List.of(), visitor, progress);
        if (hasZip) {
            zip().list(visitor, progress);
        }
    }

    /** Finds the FLICs that start outside some extents. */
    void searchOutside(Collection<Extent> named, Visitor visitor, Progress progress) throws IOException {
        ReadWindow probe = new ReadWindow(source, 512);
        MagicScanner scanner = new MagicScanner(source);
        long resume = 0;
        long scanned = -1;
        long[] magics = {};
        for (Extent gap : Extent.gapsBetween(named, source.length())) {
            long first = (gap.offset() + MAGIC_OFFSET) / MagicScanner.BLOCK_BYTES * MagicScanner.BLOCK_BYTES;
            for (long start = first;
                    start < Math.min(source.length(), gap.end() + MAGIC_OFFSET);
                    start += MagicScanner.BLOCK_BYTES) {
                progress.report((double) start / source.length());
                magics = start == scanned ? magics : scanner.scan(start);
                scanned = start;
                for (long magic : magics) {
                    long offset = magic - MAGIC_OFFSET;
                    boolean free = offset >= Math.max(resume, gap.offset()) && offset < gap.end();
                    EmbeddedExtent flic = free ? Formats.measureEmbedded(probe, offset) : EmbeddedExtent.NONE;
                    if (flic.length() > 0) {
                        resume = flic.lastFrame();
                        visitor.visit("@" + offset);
                    }
                }
            }
        }
    }

    private boolean hasZip() throws IOException {
        try {
            return ZipContainer.endsLike(original) && !zip().packedData().isEmpty();
        } catch (RefusedFileException onlyLookedLikeOne) {
            return false;
        }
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
        Optional<String> kind = unsupportedKind();
        return kind.isPresent()
                ? "This is " + kind.get() + ", which Jiffy cannot unpack; unpack it first."
                : Formats.refusal(original);
    }

    @Override
    public Optional<String> unsupportedKind() throws IOException {
        if (ZipContainer.isPartOfSeveral(original)) {
            return Optional.of(ZipContainer.PART);
        }
        return SevenZipContainer.isInProgram(original)
                ? Optional.of("a self-extracting 7z archive")
                : Formats.unsupportedArchive(original);
    }
}
