package jiffy.play.render;

import java.awt.geom.AffineTransform;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.read.document.Document;
import jiffy.read.document.Geometry;
import jiffy.read.document.IndexScope;
import jiffy.vga.Framebuffer;

/** The one picture that stands for a file among thumbnails. */
public final class Poster {
    /** A larger file is shown by its first frame, however dark. */
    public static final long MAX_SEARCHED_BYTES = 16 << 20;

    private static final long MAX_SEARCHED_PIXELS = 200L * 320 * 200;

    private Poster() {}

    /** Opens a file. A large one is indexed only as far as its first frame. */
    public static Animation open(Location file) throws IOException {
        return GameFiles.open(
                file,
                length -> length <= MAX_SEARCHED_BYTES ? IndexScope.WHOLE_FILE : IndexScope.FIRST_FRAME,
                new SpriteView(true, false, false));
    }

    /** The first frame, or one from further in where that is nearly empty, as it is in every fade from black. */
    public static Framebuffer frameOf(Animation animation) throws IOException {
        Playhead playhead = animation.newStreamingPlayhead();
        playhead.seek(0);
        int[] argb = Scanlines.argb(playhead.picture());
        if (Arrays.stream(argb).filter(colour -> colour != argb[0]).count() < argb.length / 20) {
            long affordable = MAX_SEARCHED_PIXELS / argb.length;
            playhead.seek(
                    (int) Math.min(affordable, animation.timeline().clipOf(0).frameCount() / 2));
        }
        return playhead.picture();
    }

    public static PaletteOverrides coloursOf(Document document) {
        return document.extras().sprite() == null ? PaletteOverrides.AS_STORED : PaletteOverrides.asInGame(document);
    }

    /** As a PNG in the file's true shape, made smaller if a side is over {@code maxSide}. */
    public static byte[] png(Animation animation, int maxSide) throws IOException {
        Geometry geometry = animation.document().geometry();
        double wide = geometry.width() * geometry.shape().horizontalStretch();
        double tall = geometry.height() * geometry.shape().verticalStretch();
        double scale = Math.min(1, maxSide / Math.max(wide, tall));
        BufferedImage image = Images.coloured(frameOf(animation), coloursOf(animation.document()));
        int width = (int) Math.max(1, Math.round(wide * scale));
        int height = (int) Math.max(1, Math.round(tall * scale));
        // Smoothing looks only at neighbours, so a large picture is halved in steps.
        do {
            int stepWidth = Math.max(width, image.getWidth() / 2);
            int stepHeight = Math.max(height, image.getHeight() / 2);
            image = new AffineTransformOp(
                            AffineTransform.getScaleInstance(
                                    (double) stepWidth / image.getWidth(), (double) stepHeight / image.getHeight()),
                            AffineTransformOp.TYPE_BILINEAR)
                    .filter(image, new BufferedImage(stepWidth, stepHeight, BufferedImage.TYPE_INT_ARGB));
        } while (image.getWidth() != width || image.getHeight() != height);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        }
        return png.toByteArray();
    }
}
