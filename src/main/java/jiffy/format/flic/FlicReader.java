package jiffy.format.flic;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Supplier;
import jiffy.codec.CodecTable;
import jiffy.document.Document;
import jiffy.document.Draft;
import jiffy.document.Extent;
import jiffy.document.FrameDecoder;
import jiffy.document.FrameSource;
import jiffy.document.Geometry;
import jiffy.document.Kind;
import jiffy.document.Limits;
import jiffy.document.ProblemLog;
import jiffy.document.Timeline;
import jiffy.io.ByteSource;
import jiffy.io.ReadWindow;
import jiffy.model.PixelShape;
import jiffy.model.RefusedFileException;
import jiffy.vga.PixelFormat;

/** Takes a FLIC through its dialect's steps, and yields the document. */
public final class FlicReader {
    /** Small, because drafting reads a few bytes here and there. */
    static final int READ_AHEAD = 512;

    private FlicReader() {}

    public static Document read(ByteSource source, Dialect dialect, Extent extent) throws IOException {
        FlicHeader header = dialect.header;
        PixelFormat format = dialect.pixelFormat();
        if (source.length() < header.end()) {
            throw new RefusedFileException("The file ends inside its header.");
        }
        Limits.checkPicture(Math.max(1, header.width()), Math.max(1, header.height()));
        Draft draft = new Draft();
        ReadWindow window = new ReadWindow(source, READ_AHEAD);
        int wanted = extent == Extent.FIRST_FRAME ? 1 : dialect.recordsExpected();
        RecordIndex records = new FrameWalker(source, window, dialect).walk(wanted);
        if (records.count() == 0) {
            throw new RefusedFileException("The file has a FLIC header but holds no frames.");
        }
        FlicFile file = new FlicFile(source, window, records, measure(window, records, header, format, draft), draft);
        Layout layout = dialect.layOut(file);
        layout.reportWalk(records, draft.problems());
        Timeline timeline = new Timeline(layout.segments(), dialect.delays(file, layout), layout.paths());
        describeHeader(file, header);
        dialect.describe(file, layout);
        Prefix.describe(file);
        StampReader.describe(file);
        draft.outline(new FlicOutline(source, header, records, layout));
        Geometry plain = file.geometry();
        Geometry geometry = new Geometry(plain.width(), plain.height(), format, plain.shape(), dialect.isMasked());
        FrameSource frames = new Frames(source, records, layout, dialect.codecs(file), draft.problems());
        return draft.finish(Kind.ANIMATION, dialect.name(), geometry, timeline, frames);
    }

    private static Geometry measure(
            ReadWindow window, RecordIndex records, FlicHeader header, PixelFormat format, Draft draft)
            throws IOException {
        PictureSize size = new PictureSize(header.width(), header.height());
        if (size.width() == 0 || size.height() == 0) {
            size = size.completedFrom(window, records, format);
            draft.problems().note("The header gives no size; it was worked out from the first picture.");
        }
        Limits.checkPicture(size.width(), size.height());
        PixelShape shape = header.pixelShape(size.width(), size.height(), draft.problems());
        return new Geometry(size.width(), size.height(), format, shape, false);
    }

    private static void describeHeader(FlicFile file, FlicHeader header) throws IOException {
        Draft draft = file.draft();
        draft.fact("magic", "Magic", "0x" + Integer.toHexString(header.magic()).toUpperCase(Locale.ROOT));
        header.authorship().describe(draft);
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

    private record Frames(
            ByteSource source, RecordIndex records, Layout layout, Supplier<CodecTable> codecs, ProblemLog problems)
            implements FrameSource {
        @Override
        public FrameDecoder newDecoder() {
            return new FlicDecoder(new RecordDecoder(source, codecs.get()), records, layout, problems);
        }

        @Override
        public int codedBytes(int frame) {
            return records.length(layout.recordOf(frame));
        }
    }
}
