package jiffy.play.render;

import java.awt.geom.AffineTransform;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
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
    /** A larger file is indexed whole only if its first frame will not do. */
    public static final long MAX_SEARCHED_BYTES = 16 << 20;

    private static final long MAX_SEARCHED_PIXELS = 2000L * 320 * 200;
    private static final int CANDIDATES = 8;
    private static final int MAX_SAMPLES = 4096;

    /** A picture of this clarity is good enough. */
    private static final double CLEAR_ENOUGH = 24;

    private Poster() {}

    /** Opens a file. A large one is indexed only as far as its first frame, if that shows enough. */
    public static Animation open(Location file) throws IOException {
        try (Animation animation = GameFiles.open(
                file,
                length -> length <= MAX_SEARCHED_BYTES ? IndexScope.WHOLE_FILE : IndexScope.FIRST_FRAME,
                new SpriteView(true, false, false))) {
            boolean needsMore = animation.source().length() > MAX_SEARCHED_BYTES
                    && animation.document().frameCount() == 1
                    && clarityOf(animation.firstFrame()) < CLEAR_ENOUGH;
            return needsMore ? animation.indexWhole(file.name()) : animation.share();
        }
    }

    /** A playhead at the first frame; or if that is dark or nearly empty, as in every fade from black, at the clearest of some others. */
    public static Playhead playheadOf(Animation animation) throws IOException {
        Playhead playhead = animation.newStreamingPlayhead();
        playhead.seek(0);
        double best = clarityOf(playhead.picture());
        if (best >= CLEAR_ENOUGH) {
            return playhead;
        }
        long last = Math.min(
                MAX_SEARCHED_PIXELS
                        / ((long) playhead.picture().width()
                                * playhead.picture().height()),
                animation.timeline().clipOf(0).frameCount() - 1);
        int chosen = 0;
        for (int i = 1; i <= CANDIDATES; i++) {
            playhead.seek((int) (last * i / CANDIDATES));
            double clarity = clarityOf(playhead.picture());
            chosen = clarity > best ? playhead.frame() : chosen;
            best = Math.max(best, clarity);
        }
        playhead.seek(chosen);
        return playhead;
    }

    /** How much a picture shows: its contrast, and its brightness unless it is nearly all one colour. Any colour beats black. */
    private static double clarityOf(Framebuffer picture) {
        int[] argb = Scanlines.argb(picture);
        // An odd step does not stay in one column.
        int step = argb.length / MAX_SAMPLES | 1;
        int[] light = IntStream.iterate(0, i -> i < argb.length, i -> i + step)
                .map(i -> (argb[i] >> 16 & 0xFF) + (argb[i] >> 8 & 0xFF) + (argb[i] & 0xFF))
                .toArray();
        double mean = Arrays.stream(light).average().orElseThrow();
        boolean nearlyEmpty =
                Arrays.stream(light).filter(value -> value != light[0]).count() <= light.length / 20;
        return (Arrays.stream(light)
                                .mapToDouble(value -> Math.abs(value - mean))
                                .average()
                                .orElseThrow()
                        + mean / (nearlyEmpty ? 100 : 4))
                / 3;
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
        BufferedImage image = Images.coloured(playheadOf(animation).picture(), coloursOf(animation.document()));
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
