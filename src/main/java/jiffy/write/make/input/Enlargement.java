package jiffy.write.make.input;

import java.awt.Dimension;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import jiffy.model.PixelShape;
import jiffy.read.document.Limits;
import jiffy.read.picture.SourcePicture;
import jiffy.write.export.frames.ExportFrame;

/** Undoes an export's enlarging, in which each pixel became a block by a scale or by its pixel shape. */
public final class Enlargement {
    /** In a picture that was only enlarged and then painted on, far more pixels than this still fill their blocks. */
    private static final double MOSTLY = 0.9;

    private final int[] middles;
    private final int[] blocks;

    private Enlargement(Dimension large, Dimension small) {
        middles = resampling(large, small);
        blocks = resampling(small, large);
    }

    /**
     * Pictures at a size that they were stretched from to get its pixel shape, as 320x240 is from 320x200. Any others are left
     * as they are.
     */
    public static PictureSequence unstretched(
            PictureSequence pictures, Dimension size, PixelShape shape, InputFiles inputs) throws IOException {
        long scale = Math.round(pictures.width() / (size.width * shape.horizontalStretch()));
        boolean stretched = !shape.equals(PixelShape.SQUARE)
                && pictures.width() == Math.round(size.width * shape.horizontalStretch() * (double) scale)
                && pictures.height() == Math.round(size.height * shape.verticalStretch() * (double) scale);
        Dimension large = new Dimension(pictures.width(), pictures.height());
        if (!stretched || large.equals(size) || !isEnlarged(pictures, size, MOSTLY, inputs)) {
            return pictures;
        }
        inputs.note("The pictures were stretched to " + large.width + "x" + large.height
                + " for their pixel shape, and were reduced again.");
        return pictures.resized(size, reduced(pictures.pictures(), large, size, inputs));
    }

    /**
     * Whether the pictures are of a smaller size, enlarged.
     *
     * @param share of the pixels that the enlarging added, how many must have their block's colour
     */
    static boolean isEnlarged(PictureSequence pictures, Dimension size, double share, InputFiles inputs)
            throws IOException {
        Enlargement enlargement = new Enlargement(new Dimension(pictures.width(), pictures.height()), size);
        double allowed = (1 - share) * (enlargement.blocks.length - enlargement.middles.length) * pictures.count();
        AtomicLong strays = new AtomicLong();
        pictures.pictures().forEach((position, picture) -> {
            inputs.checkCancelled();
            strays.addAndGet(strays.get() > allowed ? 0 : enlargement.straysIn(picture));
        });
        return strays.get() <= allowed;
    }

    /** Takes the middle of each block into which a pixel was enlarged. */
    public static PictureSequence.Pictures reduced(
            PictureSequence.Pictures pictures, Dimension from, Dimension to, InputFiles inputs) throws IOException {
        Limits.checkPicture(to.width, to.height);
        Enlargement enlargement = new Enlargement(from, to);
        return visitor -> pictures.forEach((position, picture) -> {
            if (enlargement.straysIn(picture) > 0) {
                inputs.loss(
                        "The pictures were painted in finer detail than the original's pixels, and that detail is lost.");
            }
            visitor.visit(position, picture.sampledAt(enlargement.middles));
        });
    }

    private long straysIn(SourcePicture picture) {
        int[] colours = picture.colours();
        return IntStream.range(0, colours.length)
                .filter(at -> colours[at] != colours[middles[blocks[at]]])
                .count();
    }

    /** For each pixel of one size, the nearest of another, as an export chooses it. */
    private static int[] resampling(Dimension from, Dimension to) {
        int[] places = new int[to.width * to.height];
        Arrays.setAll(
                places,
                i -> ExportFrame.nearest(i / to.width, to.height, from.height) * from.width
                        + ExportFrame.nearest(i % to.width, to.width, from.width));
        return places;
    }
}
