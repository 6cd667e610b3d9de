package jiffy.read.format.companion;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.model.Problem;
import jiffy.model.RefusedFileException;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Document;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.Geometry;
import jiffy.read.document.Kind;
import jiffy.read.document.Table;
import jiffy.read.document.Timeline;
import jiffy.vga.PixelFormat;

/**
 * OPT: the moves of Animator's optics menu, which have no picture.
 *
 * <pre>
 * u16 0x1A3F, u16 moves; each is 50 bytes of i16: 4 spin centre, 10 axis, 16 turns (1024 a turn), 26 size centre,
 * 32 x, y and overall scale as multiplier and divisor, 44 the straight move
 * </pre>
 */
public final class OpticsFile {
    private static final int HEADER_BYTES = 4;
    private static final int MOVE_BYTES = 50;
    private static final List<String> KEYS = List.of(
            "move", "spinCentre", "spinAxis", "spinDegrees", "sizeCentre", "scaleX", "scaleY", "scaleBoth", "shift");
    private static final List<String> HEADINGS = List.of(
            "Move",
            "Spin centre",
            "Spin axis",
            "Spin (degrees)",
            "Size centre",
            "Scale x",
            "Scale y",
            "Scale both",
            "Shift");

    private OpticsFile() {}

    /** The length must agree, unless the file was cut short or padded to a multiple of 128 bytes. */
    public static boolean matches(byte[] head, long length) {
        long expected = HEADER_BYTES + (long) MOVE_BYTES * LittleEndian.u16(head, 2);
        return LittleEndian.u16(head, 0) == 0x1A3F && length >= HEADER_BYTES && length < expected + 128;
    }

    public static Document read(ByteSource source) throws IOException {
        ReadWindow file = new ReadWindow(source, 4096);
        int moves = (int) Math.min(file.u16(2), (source.length() - HEADER_BYTES) / MOVE_BYTES);
        if (moves == 0) {
            throw new RefusedFileException("The optics file holds no moves.");
        }
        DocumentBuilder builder = new DocumentBuilder();
        if (moves < file.u16(2)) {
            String sentence = "The file is cut off after " + Wording.count(moves, "move") + ".";
            builder.problems().warn(Problem.NOWHERE, source.length(), sentence);
        }
        List<List<String>> rows = new ArrayList<>();
        List<ChunkTree.Chunk> chunks = new ArrayList<>();
        for (int move = 0; move < moves; move++) {
            long at = HEADER_BYTES + (long) MOVE_BYTES * move;
            chunks.add(ChunkTree.Chunk.leaf("MOVE", at, MOVE_BYTES));
            rows.add(List.of(
                    Integer.toString(move + 1),
                    triple(file, at + 4, 1),
                    triple(file, at + 10, 1),
                    triple(file, at + 16, 360.0 / 1024),
                    triple(file, at + 26, 1),
                    ratio(file, at + 32),
                    ratio(file, at + 36),
                    ratio(file, at + 40),
                    triple(file, at + 44, 1)));
        }
        builder.fact("moves", "Moves", Integer.toString(moves));
        builder.table(new Table(KEYS, HEADINGS, rows));
        builder.chunkTree(ChunkTree.of(chunks));
        Geometry nothing = Geometry.plain(0, 0, PixelFormat.MONO);
        return builder.finish(
                Kind.OPTICS, "Animator OPT", nothing, Timeline.even(0, Delay.NONE), () -> (frame, target) -> {});
    }

    private static String triple(ReadWindow file, long at, double unit) throws IOException {
        StringJoiner values = new StringJoiner(", ");
        for (int axis = 0; axis < 3; axis++) {
            values.add(Wording.decimal(file.i16(at + 2L * axis) * unit, 1));
        }
        return values.toString();
    }

    private static String ratio(ReadWindow file, long at) throws IOException {
        return file.i16(at) + "/" + file.i16(at + 2);
    }
}
