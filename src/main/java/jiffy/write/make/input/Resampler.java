package jiffy.write.make.input;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.stream.IntStream;
import jiffy.model.PixelShape;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Palettes;
import jiffy.write.export.frames.ExportFrame;
import org.jspecify.annotations.Nullable;

/** Brings pictures of one size into a frame of another. Shrinking averages; enlarging repeats pixels. */
public final class Resampler {
    private final Dimension source;
    private final Rectangle place;
    private final Fit fit;

    /** Each new pixel's nearest old one, or -1 in the padding. Null where pixels are averaged. */
    private final int @Nullable [] nearest;

    private Resampler(Dimension source, Rectangle place, Fit fit, boolean averages) {
        this.source = source;
        this.place = place;
        this.fit = fit;
        nearest = averages
                ? null
                : IntStream.range(0, fit.width() * fit.height())
                        .map(at -> nearestTo(at % fit.width(), at / fit.width()))
                        .toArray();
    }

    /** For pictures that have their final scale, and only need padding or cropping. */
    static Resampler centring(Dimension source, Fit fit) {
        return new Resampler(
                source,
                new Rectangle(
                        (fit.width() - source.width) / 2,
                        (fit.height() - source.height) / 2,
                        source.width,
                        source.height),
                fit,
                false);
    }

    /** The pictures at a size. Those that have it already are left alone. */
    public static PictureSequence fitted(PictureSequence pictures, Fit fit, InputFiles inputs) throws IOException {
        Dimension source = new Dimension(pictures.width(), pictures.height());
        if (source.equals(fit.frame().getSize())) {
            return pictures;
        }
        int factor = pictures.width() / fit.width();
        boolean blocks = factor * fit.width() == pictures.width()
                && factor * fit.height() == pictures.height()
                && Enlargement.isEnlarged(pictures, fit.frame().getSize(), 1, inputs);
        Rectangle place = blocks ? fit.frame() : placeOf(pictures, fit);
        Resampler resampler = new Resampler(
                source, place, fit, !blocks && (place.width < source.width || place.height < source.height));
        return pictures.resized(
                fit.frame().getSize(),
                visitor -> pictures.pictures()
                        .forEach((position, picture) -> visitor.visit(position, resampler.apply(picture))));
    }

    /** Where pictures lie in the frame that they are fitted to. */
    public static Rectangle placeOf(PictureSequence pictures, Fit fit) {
        Original original = pictures.original();
        return fit.placeOf(
                pictures.width(),
                pictures.height(),
                original == null ? PixelShape.SQUARE : original.form().shape());
    }

    private int nearestTo(int x, int y) {
        return place.contains(x, y)
                ? ExportFrame.nearest(y - place.y, place.height, source.height) * source.width
                        + ExportFrame.nearest(x - place.x, place.width, source.width)
                : -1;
    }

    SourcePicture apply(SourcePicture picture) {
        if (nearest != null && place.contains(fit.frame())) {
            return place.equals(fit.frame()) && source.equals(place.getSize()) ? picture : picture.sampledAt(nearest);
        }
        int[] colours = picture.colours();
        int[] result = new int[fit.width() * fit.height()];
        for (int at = 0; at < result.length; at++) {
            int x = at % fit.width();
            int y = at / fit.width();
            result[at] = !place.contains(x, y)
                    ? fit.padding()
                    : nearest != null ? colours[nearest[at]] : average(colours, x - place.x, y - place.y);
        }
        return new SourcePicture.Direct(result);
    }

    /** The mean of the old pixels under a new one, each counted by how much of it is covered and how opaque it is. */
    private int average(int[] colours, int x, int y) {
        double left = (double) x * source.width / place.width;
        double right = (x + 1.0) * source.width / place.width;
        double top = (double) y * source.height / place.height;
        double bottom = (y + 1.0) * source.height / place.height;
        double red = 0;
        double green = 0;
        double blue = 0;
        double opacity = 0;
        for (int row = (int) top; row < bottom; row++) {
            for (int column = (int) left; column < right; column++) {
                int colour = colours[row * source.width + column];
                double covered = (Math.min(row + 1, bottom) - Math.max(row, top))
                        * (Math.min(column + 1, right) - Math.max(column, left));
                double weight = fit.keyed() && colour == fit.padding() ? 0 : covered * (colour >>> 24);
                red += weight * (colour >> 16 & 0xFF);
                green += weight * (colour >> 8 & 0xFF);
                blue += weight * (colour & 0xFF);
                opacity += weight;
            }
        }
        int alpha = (int) Math.round(opacity / ((right - left) * (bottom - top)));
        if (alpha == 0 || (fit.keyed() && alpha < 0x80)) {
            return fit.keyed() ? fit.padding() : 0;
        }
        int mean = Palettes.rgb(
                (int) Math.round(red / opacity), (int) Math.round(green / opacity), (int) Math.round(blue / opacity));
        return fit.keyed() ? (mean == fit.padding() ? mean ^ 1 : mean) : alpha << 24 | (mean & 0xFFFFFF);
    }
}
