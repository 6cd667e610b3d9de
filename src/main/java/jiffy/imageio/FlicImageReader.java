package jiffy.imageio;

import static java.util.Objects.requireNonNull;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.model.Problem;
import jiffy.model.RefusedFileException;
import jiffy.play.render.Images;
import jiffy.read.document.Document;
import jiffy.read.document.IndexScope;
import jiffy.read.document.PostageStamp;
import org.jspecify.annotations.Nullable;

/**
 * Reads each frame as one whole image. The postage stamp is the first image's thumbnail; damage is a read warning. It
 * never flushes its stream, so it can count and go back even where the caller has promised to read only forward.
 */
final class FlicImageReader extends ImageReader {
    private final Set<Problem> reported = new HashSet<>();
    private @Nullable Animation animation;
    private @Nullable Playhead playhead;

    FlicImageReader(ImageReaderSpi provider) {
        super(provider);
    }

    @Override
    public void setInput(@Nullable Object newInput, boolean seekForwardOnly, boolean ignoreMetadata) {
        super.setInput(newInput, seekForwardOnly, ignoreMetadata);
        dispose();
    }

    @Override
    public void dispose() {
        animation = null;
        playhead = null;
        reported.clear();
    }

    @Override
    public int getNumImages(boolean allowSearch) throws IOException {

        return open().timeline().frameCount();
    }

    @Override
    public int getWidth(int imageIndex) throws IOException {
        return documentWith(imageIndex).geometry().width();
    }

    @Override
    public int getHeight(int imageIndex) throws IOException {
        return documentWith(imageIndex).geometry().height();
    }

    @Override
    public Iterator<ImageTypeSpecifier> getImageTypes(int imageIndex) throws IOException {
        return typesOf(decode(imageIndex, () -> false));
    }

    @Override
    public @Nullable IIOMetadata getStreamMetadata() {
        return null;
    }

    @Override
    public IIOMetadata getImageMetadata(int imageIndex) throws IOException {
        return new FrameMetadata(documentWith(imageIndex), imageIndex);
    }

    @Override
    public BufferedImage read(int imageIndex, @Nullable ImageReadParam param) throws IOException {
        clearAbortRequest();
        documentWith(imageIndex);
        processImageStarted(imageIndex);
        BufferedImage whole = decode(imageIndex, this::abortRequested);
        BufferedImage result = param == null ? whole : part(whole, param);
        if (abortRequested()) {
            processReadAborted();
        } else {
            processImageComplete();
        }
        return result;
    }

    /** Applies a parameter's region, subsampling and destination. */
    private static BufferedImage part(BufferedImage whole, ImageReadParam param) throws IOException {
        BufferedImage target = getDestination(param, typesOf(whole), whole.getWidth(), whole.getHeight());
        Rectangle from = new Rectangle();
        Rectangle to = new Rectangle();
        computeRegions(param, whole.getWidth(), whole.getHeight(), target, from, to);
        boolean sameModel = target.getColorModel().equals(whole.getColorModel());
        Object pixel = null;
        for (int y = 0; y < to.height; y++) {
            for (int x = 0; x < to.width; x++) {
                int sourceX = from.x + x * param.getSourceXSubsampling();
                int sourceY = from.y + y * param.getSourceYSubsampling();
                if (sameModel) {
                    pixel = whole.getRaster().getDataElements(sourceX, sourceY, pixel);
                    target.getRaster().setDataElements(to.x + x, to.y + y, pixel);
                } else {
                    target.setRGB(to.x + x, to.y + y, whole.getRGB(sourceX, sourceY));
                }
            }
        }
        return target;
    }

    private static Iterator<ImageTypeSpecifier> typesOf(BufferedImage image) {
        return List.of(
                        new ImageTypeSpecifier(image),
                        ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_INT_ARGB),
                        ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_INT_RGB))
                .iterator();
    }

    @Override
    public boolean readerSupportsThumbnails() {
        return true;
    }

    @Override
    public int getNumThumbnails(int imageIndex) throws IOException {
        return documentWith(imageIndex).extras().stamp() != null && imageIndex == 0 ? 1 : 0;
    }

    @Override
    public BufferedImage readThumbnail(int imageIndex, int thumbnailIndex) throws IOException {
        Objects.checkIndex(thumbnailIndex, getNumThumbnails(imageIndex));
        PostageStamp stamp = requireNonNull(documentWith(imageIndex).extras().stamp());
        return Images.keepingIndices(stamp.picture(open().firstFrame()));
    }

    private BufferedImage decode(int imageIndex, BooleanSupplier aborted) throws IOException {
        Document document = documentWith(imageIndex);
        playhead = playhead == null ? open().newLazyCachingPlayhead() : playhead;
        playhead.seek(imageIndex, aborted);
        for (Problem warning : document.problems().warnings()) {
            if (reported.add(warning)) {
                processWarningOccurred(warning.toString());
            }
        }
        return Images.keepingIndices(playhead.picture());
    }

    private Document documentWith(int imageIndex) throws IOException {
        Document document = open().document();
        Objects.checkIndex(imageIndex, document.frameCount());

        return document;
    }

    private Animation open() throws IOException {
        if (animation == null) {
            if (!(input instanceof ImageInputStream stream)) {
                throw new IllegalStateException("no input is set");
            }
            try {
                animation = Animation.open(new StreamSource(stream), "", IndexScope.WHOLE_FILE);

            } catch (RefusedFileException refused) {
                throw new IIOException(refused.getMessage(), refused);
            }
        }
        return animation;
    }
}
