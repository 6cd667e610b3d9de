package jiffy.read.format.flic;

import java.io.IOException;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Supplier;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.PixelShape;
import jiffy.model.RefusedFileException;
import jiffy.read.codec.ChunkType;
import jiffy.read.codec.CodecTable;
import jiffy.read.document.Document;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.FrameSource;
import jiffy.read.document.Geometry;
import jiffy.read.document.IndexScope;
import jiffy.read.document.Kind;
import jiffy.read.document.Limits;
import jiffy.read.document.Timeline;
import jiffy.vga.PixelFormat;

/** Reads a FLIC by calling its dialect's steps in order, and builds the document. */
public final class FlicReader {
    /** Small, because indexing reads a few bytes here and there. */
    static final int READ_AHEAD = 512;

    private FlicReader() {}

    public static Document read(ByteSource source, Dialect recognised, IndexScope scope) throws IOException {
        FlicHeader header = recognised.header;
        PixelFormat format = recognised.pixelFormat();
        if (source.length() < header.end()) {
            throw new RefusedFileException("The file ends inside its header.");
        }
        Limits.checkPicture(Math.max(1, header.width()), Math.max(1, header.height()));
        DocumentBuilder builder = new DocumentBuilder();
        ReadWindow window = new ReadWindow(source, READ_AHEAD);
        RecordIndex records = recognised.index(source, window, scope);
        if (records.count() == 0) {
            throw new RefusedFileException("The file has a FLIC header but holds no frames.");
        }
        CelData cel = Prefix.celOf(window, records);
        Geometry geometry = measure(window, records, recognised, format, builder, cel != null);
        FlicFile file = new FlicFile(source, window, records, geometry, builder);
        Dialect dialect = recognised.refine(file);
        ClipLayout layout = dialect.layOut(file);
        layout.reportWalk(records, builder.problems());
        Timeline timeline = new Timeline(layout.segments(), dialect.delays(file, layout), layout.paths());
        describeHeader(file, header);
        dialect.describe(file, layout);
        if (dialect.form(geometry) != null) {
            builder.form(new FormScan(source, records, dialect, geometry, cel));
        }
        if (cel != null) {
            Prefix.describe(cel, file);
        }
        StampReader.describe(file);
        builder.chunkTree(new FlicChunkTree(source, header, records, layout, timeline));
        Supplier<CodecTable> codecs = dialect.codecs(file);
        if (scope == IndexScope.WHOLE_FILE) {
            warnIfNoPictureIsKnown(file, codecs.get());
        }
        FrameSource frames = new FlicFrames(source, records, layout, dialect, codecs, builder.problems());
        return builder.finish(Kind.ANIMATION, dialect.name(), file.geometry(), timeline, frames);
    }

    /** An unknown chunk beside the pictures loses nothing. With no known picture at all, the unknown ones were the pictures. */
    private static void warnIfNoPictureIsKnown(FlicFile file, CodecTable codecs) throws IOException {
        SubChunks chunks = new SubChunks(file.window());
        RecordIndex records = file.records();
        OptionalInt unknown = OptionalInt.empty();
        for (int record = 0; record < records.count(); record++) {
            for (boolean more = chunks.first(records.offset(record), records.end(record));
                    more;
                    more = chunks.next(SubChunks.UNKNOWN)) {
                int type = chunks.type();
                if (codecs.forType(type) == null) {
                    unknown = OptionalInt.of(unknown.orElse(type));
                } else if (codecs.forType(type) != CodecTable.SKIP
                        && type != ChunkType.COLOR_64
                        && type != ChunkType.COLOR_256
                        && type != ChunkType.BLACK) {
                    return;
                }
            }
        }
        unknown.ifPresent(type -> file.problems()
                .warn("The pictures are in a kind of chunk that Jiffy does not know in such a file (type " + type
                        + "), so they are blank."));
    }

    private static Geometry measure(
            ReadWindow window,
            RecordIndex records,
            Dialect dialect,
            PixelFormat format,
            DocumentBuilder builder,
            boolean isCel)
            throws IOException {
        FlicHeader header = dialect.header;
        PictureSize size = new PictureSize(header.width(), header.height());
        if (size.width() == 0 || size.height() == 0) {
            size = size.completedFrom(window, records, format);
            builder.problems().note("The header gives no size; it was worked out from the first picture.");
        }
        Limits.checkPicture(size.width(), size.height());
        PixelShape shape = dialect.pixelShape(size.width(), size.height(), builder.problems());
        // Some recorders write mode 13h's shape whatever the mode. A whole screen that is 4:3 has square pixels.
        boolean fillsScreen = !isCel && size.width() >= 320 && 3 * size.width() == 4 * size.height();
        boolean misstated = fillsScreen && shape.equals(PixelShape.MODE_13H);
        return new Geometry(size.width(), size.height(), format, misstated ? PixelShape.SQUARE : shape, false);
    }

    private static void describeHeader(FlicFile file, FlicHeader header) throws IOException {
        DocumentBuilder builder = file.builder();
        if (header.end() == 0) {
            return;
        }
        builder.fact(
                "magic", "Magic", "0x" + Integer.toHexString(header.magic()).toUpperCase(Locale.ROOT));
        header.authorship().describe(builder);
        if (header.end() - header.start() < FlicHeader.BYTES) {
            return;
        }
        if (header.depth() != 8 && file.geometry().isIndexed()) {
            file.problems().note("The header's depth is " + header.depth() + "; it is read as 8.");
        }
        long length = file.source().length() - header.start();
        if (Math.abs(header.statedSize() - length) > 1) {
            file.problems().note("The header gives a size of " + header.statedSize() + " bytes; it is " + length + ".");
        }
    }
}
