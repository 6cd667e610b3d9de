package jiffy.play.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.stream.IntStream;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** Shows which pixels a frame changed. */
public final class DiffOverlay {
    private static final int CHANGED = 0x8000E676;
    private static final int UNCHANGED = 0x90000000;

    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);

    /**
     * A translucent image to draw over the picture, reused between calls: green where the stored pixel differs from the
     * frame before, dark elsewhere. With no frame before, everything is new.
     */
    public BufferedImage render(Framebuffer picture, @Nullable Framebuffer before) {
        return render(picture, before, false);
    }

    /** As {@link #render}, but a pixel also counts as changed if only its entry's colour has. */
    public BufferedImage renderWithColours(Framebuffer picture, Framebuffer other) {
        return render(picture, other, true);
    }

    private BufferedImage render(Framebuffer picture, @Nullable Framebuffer before, boolean colours) {
        int width = picture.width();
        if (image.getWidth() != width || image.getHeight() != picture.height()) {
            image = new BufferedImage(width, picture.height(), BufferedImage.TYPE_INT_ARGB);
        }
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        if (before == null) {
            Arrays.fill(pixels, CHANGED);
            return image;
        }
        // Reading through tables of each entry's number compares indices, so a palette change alone marks nothing.
        int[] identity = IntStream.range(0, Palettes.SIZE).toArray();
        int[] oldIdentity = IntStream.range(0, Palettes.SIZE)
                .map(index -> colours && picture.palette()[index] != before.palette()[index] ? -1 : index)
                .toArray();
        int[] old = new int[width];
        for (int y = 0; y < picture.height(); y++) {
            Scanlines.read(picture, y, identity, pixels, y * width);
            Scanlines.read(before, y, oldIdentity, old, 0);
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = pixels[y * width + x] == old[x] ? UNCHANGED : CHANGED;
            }
        }
        return image;
    }
}
