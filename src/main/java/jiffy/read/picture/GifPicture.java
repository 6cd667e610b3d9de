package jiffy.read.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/** A GIF, whose frames are laid over one another as a browser does. */
public final class GifPicture implements PictureFile {
    /** An interlaced frame's four passes: the first row of each, and the step to its next. */
    private static final int[][] PASSES = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};

    private static final int[][] ONE_PASS = {{0, 1}};

    private final ByteSource source;
    private final ReadWindow window;
    private final GifBlocks blocks;
    private final int width;
    private final int height;

    public GifPicture(ByteSource source) throws IOException {
        this.source = source;
        window = new ReadWindow(source, 32 * 1024);
        blocks = new GifBlocks(window);
        if (blocks.frames().isEmpty()) {
            throw new RefusedFileException("This GIF holds no picture.");
        }
        Rectangle first = blocks.frames().get(0).area();
        width = Math.max(window.u16(6), first.x + first.width);
        height = Math.max(window.u16(8), first.y + first.height);
    }

    public static boolean matches(byte[] head) {
        return new String(head, ISO_8859_1).startsWith("GIF8");
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public boolean isAnimated() {
        return blocks.frames().size() > 1;
    }

    /** False if the file breaks off, so that frames may be missing. */
    public boolean isComplete() {
        return blocks.isComplete();
    }

    /** Each frame's delay as the file states it, in hundredths of a second. */
    public List<Integer> delays() {
        return blocks.frames().stream().map(GifBlocks.Frame::hundredths).toList();
    }

    @Override
    public Optional<int[]> palette() throws IOException {
        return Optional.of(coloursOf(blocks.frames().get(0).table()));
    }

    /** A GIF may have no colours at all. It is then black and white. */
    private int[] coloursOf(GifBlocks.Table table) throws IOException {
        int[] colours = table.count() == 0 ? new int[] {Framebuffer.OPAQUE, -1} : new int[table.count()];
        Palettes.loadTriplets(source.read(table.offset(), 3 * table.count()), false, colours);
        return colours;
    }

    @Override
    public SourcePicture read() throws IOException {
        List<SourcePicture> first = new ArrayList<>();
        compose(blocks.frames().subList(0, 1), first::add);
        return first.get(0);
    }

    /** Gives every frame as it is shown. */
    public void forEach(Visitor visitor) throws IOException {
        compose(blocks.frames(), visitor);
    }

    private void compose(List<GifBlocks.Frame> frames, Visitor visitor) throws IOException {
        int[] colours = new int[width * height];
        byte[] indices = new byte[colours.length];
        for (GifBlocks.Frame frame : frames) {
            SourcePicture.Indexed patch = decode(frame);
            boolean temporary = frame.disposal() == GifBlocks.Disposal.RESTORE;
            int[] shown = temporary ? colours.clone() : colours;
            byte[] shownIndices = temporary ? indices.clone() : indices;
            Rectangle visible = frame.area().intersection(new Rectangle(width, height));
            for (int y = 0; y < visible.height; y++) {
                for (int x = 0, at = (visible.y + y) * width + visible.x; x < visible.width; x++, at++) {
                    int index = patch.indices()[y * frame.area().width + x] & 0xFF;
                    if (index != frame.transparentIndex()) {
                        shown[at] = patch.colourOf(index);
                        shownIndices[at] = (byte) index;
                    }
                }
            }
            visitor.visit(
                    asIndexed(shown, shownIndices, patch).orElseGet(() -> new SourcePicture.Direct(shown.clone())));
            boolean clears = frame.disposal() == GifBlocks.Disposal.CLEAR && !visible.isEmpty();
            for (int y = 0; clears && y < visible.height; y++) {
                int at = (visible.y + y) * width + visible.x;
                Arrays.fill(colours, at, at + visible.width, 0);
            }
        }
    }

    private SourcePicture.Indexed decode(GifBlocks.Frame frame) throws IOException {
        Rectangle area = frame.area();
        if (!area.isEmpty() && (long) area.width * area.height > (long) width * height) {
            Limits.checkPicture(area.width, area.height);
        }
        byte[] stored =
                area.isEmpty() ? new byte[0] : LzwDecoder.decode(window, frame.data(), area.width * area.height);
        byte[] indices = new byte[stored.length];
        int from = 0;
        for (int[] pass : frame.interlaced() ? PASSES : ONE_PASS) {
            for (int y = pass[0]; y < area.height; y += pass[1], from += area.width) {
                System.arraycopy(stored, from, indices, y * area.width, area.width);
            }
        }
        // The transparent index may lie beyond the table.
        SourcePicture.Indexed plain = new SourcePicture.Indexed(indices, coloursOf(frame.table()));
        int[] palette = new int[Math.max(plain.palette().length, frame.transparentIndex() + 1)];
        Arrays.setAll(palette, entry -> plain.colourOf(entry) & (entry == frame.transparentIndex() ? 0xFFFFFF : -1));
        return new SourcePicture.Indexed(indices, palette);
    }

    /**
     * The picture as palette indices, if this frame's colour table also gives the right colours for the pixels left
     * from earlier frames.
     */
    private static Optional<SourcePicture> asIndexed(int[] colours, byte[] drawn, SourcePicture.Indexed patch) {
        int clear = patch.clearIndex().orElse(-1);
        int[] palette = patch.palette().clone();
        if (clear >= 0 && Arrays.stream(colours).allMatch(colour -> colour != 0)) {
            palette[clear] |= Framebuffer.OPAQUE;
        }
        byte[] indices = new byte[drawn.length];
        for (int i = 0; i < indices.length; i++) {
            int index = colours[i] == 0 ? clear : drawn[i] & 0xFF;
            if (index < 0 || index >= palette.length || (colours[i] != 0 && palette[index] != colours[i])) {
                return Optional.empty();
            }
            indices[i] = (byte) index;
        }
        return Optional.of(new SourcePicture.Indexed(indices, palette));
    }
}
