package jiffy.read.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Rectangle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jiffy.io.source.ByteSource;
import jiffy.model.Delay;
import jiffy.read.document.Limits;
import jiffy.vga.Palettes;

/**
 * An animated PNG. ImageIO knows only still ones, so each frame's data is wrapped as a PNG of its own, and the frames
 * are combined as a browser does.
 *
 * <pre>
 * fcTL (big-endian): 0 u32 number; 4 u32 width, height, left, top; 20 u16 delay's numerator, denominator;
 *                    24 u8 disposal, blending. The IDAT or fdAT chunks after it hold its pixels.
 * </pre>
 */
public final class ApngPicture {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final int CHUNK_OVERHEAD = 12;
    private static final int HEADER_BYTES = 13;
    private static final int CONTROL_BYTES = 26;
    private static final int MAX_TABLE_BYTES = 768;
    private static final int MAX_FRAME_BYTES = 256 << 20;
    private static final int CLEARED = 1;
    private static final int RESTORED = 2;

    private final ByteSource source;
    private final List<Frame> frames = new ArrayList<>();
    private final ByteArrayOutputStream tables = new ByteArrayOutputStream();
    private byte[] header = new byte[HEADER_BYTES];

    private record Chunk(String type, long data, int length) {}

    private record Frame(Rectangle area, Delay delay, int disposal, boolean blends, List<Chunk> data) {}

    public ApngPicture(ByteSource source) throws IOException {
        this.source = source;
        int stated = 0;
        for (Chunk chunk = chunkAt(source, SIGNATURE.length);
                !chunk.type().equals("IEND");
                chunk = after(source, chunk)) {
            switch (chunk.type()) {
                case "" -> throw PictureFile.corrupt("PNG");
                case "IHDR" -> header = read(chunk, HEADER_BYTES).array();
                case "acTL" -> stated = read(chunk, 4).getInt();
                case "PLTE", "tRNS" ->
                    write(tables, chunk.type(), source.read(chunk.data(), Math.min(chunk.length(), MAX_TABLE_BYTES)));
                case "fcTL" -> frames.add(frameOf(read(chunk, CONTROL_BYTES)));
                case "IDAT", "fdAT" -> addData(chunk);
                default -> {}
            }
        }
        if (frames.size() != stated
                || frames.stream().anyMatch(frame -> frame.data().isEmpty())) {
            throw PictureFile.corrupt("PNG");
        }
    }

    /** Whether a file is a PNG that announces an animation before its pixels. */
    public static boolean matches(ByteSource source) throws IOException {
        if (!Arrays.equals(source.read(0, SIGNATURE.length), SIGNATURE)) {
            return false;
        }
        Chunk chunk = chunkAt(source, SIGNATURE.length);
        while (!chunk.type().matches("acTL|IDAT|")) {
            chunk = after(source, chunk);
        }
        return chunk.type().equals("acTL");
    }

    /** One without a type if the file ends first. */
    private static Chunk chunkAt(ByteSource source, long at) throws IOException {
        byte[] start = Arrays.copyOf(source.read(at, 8), 8);
        int length = ByteBuffer.wrap(start).getInt();
        boolean fits = length >= 0 && at + CHUNK_OVERHEAD + length <= source.length();
        return new Chunk(fits ? new String(start, 4, 4, ISO_8859_1) : "", at + 8, length);
    }

    private static Chunk after(ByteSource source, Chunk chunk) throws IOException {
        return chunkAt(source, chunk.data() + chunk.length() + 4);
    }

    private ByteBuffer read(Chunk chunk, int count) throws IOException {
        if (chunk.length() < count) {
            throw PictureFile.corrupt("PNG");
        }
        return ByteBuffer.wrap(source.read(chunk.data(), count));
    }

    private Frame frameOf(ByteBuffer control) throws IOException {
        Rectangle area = new Rectangle(control.getInt(12), control.getInt(16), control.getInt(4), control.getInt(8));
        if (!new Rectangle(width(), height()).contains(area) || frames.size() == Limits.MAX_FRAMES) {
            throw PictureFile.corrupt("PNG");
        }
        int denominator = Short.toUnsignedInt(control.getShort(22));
        Delay delay = new Delay(Short.toUnsignedInt(control.getShort(20)), denominator == 0 ? 100 : denominator);
        return new Frame(area, delay, control.get(24), control.get(25) == 1, new ArrayList<>());
    }

    /** Pixels that come before any frame are a still picture for programs that cannot animate. */
    private void addData(Chunk chunk) {
        int number = chunk.type().equals("fdAT") ? Math.min(4, chunk.length()) : 0;
        if (!frames.isEmpty()) {
            frames.get(frames.size() - 1).data().add(new Chunk("IDAT", chunk.data() + number, chunk.length() - number));
        }
    }

    public int width() {
        return ByteBuffer.wrap(header).getInt(0);
    }

    public int height() {
        return ByteBuffer.wrap(header).getInt(4);
    }

    public List<Delay> delays() {
        return frames.stream().map(Frame::delay).toList();
    }

    /** Gives each whole picture in turn. The caller has checked that the size is within limits. */
    public void forEach(PictureFile.Visitor visitor) throws IOException {
        int[] canvas = new int[width() * height()];
        for (Frame frame : frames) {
            int[] shown = canvas.clone();
            int[] own = decode(frame);
            Rectangle area = frame.area();
            for (int y = 0; y < area.height; y++) {
                for (int x = 0, at = (area.y + y) * width() + area.x; x < area.width; x++, at++) {
                    shown[at] = frame.blends() ? blend(own[y * area.width + x], shown[at]) : own[y * area.width + x];
                    canvas[at] =
                            frame.disposal() == RESTORED ? canvas[at] : frame.disposal() == CLEARED ? 0 : shown[at];
                }
            }
            visitor.visit(new SourcePicture.Direct(shown));
        }
    }

    private static int blend(int front, int back) {
        int alpha = front >>> 24;
        int total = alpha + (back >>> 24) * (0xFF - alpha) / 0xFF;
        return alpha == 0
                ? back
                : total << 24 | (Palettes.over((0xFF * alpha / total) << 24 | (front & 0xFFFFFF), back) & 0xFFFFFF);
    }

    private int[] decode(Frame frame) throws IOException {
        if (frame.data().stream().mapToLong(Chunk::length).sum() > MAX_FRAME_BYTES) {
            throw PictureFile.corrupt("PNG");
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(SIGNATURE);
        write(
                png,
                "IHDR",
                ByteBuffer.wrap(header.clone())
                        .putInt(frame.area().width)
                        .putInt(frame.area().height)
                        .array());
        tables.writeTo(png);
        for (Chunk chunk : frame.data()) {
            write(png, chunk.type(), source.read(chunk.data(), chunk.length()));
        }
        write(png, "IEND", new byte[0]);
        return ImageIoPicture.open(ByteSource.of(png.toByteArray()), "").read().colours();
    }

    /** The checksum is left at 0, since ImageIO does not look at it. */
    private static void write(ByteArrayOutputStream png, String type, byte[] data) {
        png.writeBytes(ByteBuffer.allocate(CHUNK_OVERHEAD + data.length)
                .putInt(data.length)
                .put(type.getBytes(ISO_8859_1))
                .put(data)
                .array());
    }
}
