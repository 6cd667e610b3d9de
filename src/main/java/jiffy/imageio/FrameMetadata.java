package jiffy.imageio;

import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataFormat;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.metadata.IIOMetadataNode;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.read.document.Document;
import org.w3c.dom.Node;

/** A frame's delay and clip in Jiffy's own tree, and its pixel shape in the standard one. Read-only. */
final class FrameMetadata extends IIOMetadata {
    static final String FORMAT = "jiffy_flic_image_1.0";

    private final Delay delay;
    private final Clip clip;
    private final PixelShape shape;

    FrameMetadata(Document document, int frame) {
        super(true, FORMAT, null, null, null);
        delay = document.timeline().delay(frame);
        clip = document.timeline().clipOf(frame);
        shape = document.geometry().shape();
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public IIOMetadataFormat getMetadataFormat(String formatName) {
        return FORMAT.equals(formatName) ? FrameMetadataFormat.INSTANCE : super.getMetadataFormat(formatName);
    }

    @Override
    public Node getAsTree(String formatName) {
        if (IIOMetadataFormatImpl.standardMetadataFormatName.equals(formatName)) {
            return getStandardTree();
        }
        if (!FORMAT.equals(formatName)) {
            throw new IllegalArgumentException("unknown metadata format: " + formatName);
        }
        IIOMetadataNode frame = new IIOMetadataNode("Frame");
        frame.setAttribute("delayMicroseconds", Long.toString(delay.micros()));
        frame.setAttribute("delayNumerator", Long.toString(delay.numerator()));
        frame.setAttribute("delayDenominator", Long.toString(delay.denominator()));
        frame.setAttribute("clip", clip.name());
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(frame);
        return root;
    }

    @Override
    protected IIOMetadataNode getStandardDimensionNode() {
        IIOMetadataNode ratio = new IIOMetadataNode("PixelAspectRatio");
        ratio.setAttribute("value", Float.toString((float) shape.down() / shape.across()));
        IIOMetadataNode dimension = new IIOMetadataNode("Dimension");
        dimension.appendChild(ratio);
        return dimension;
    }

    @Override
    public void mergeTree(String formatName, Node root) {
        reset();
    }

    @Override
    public void reset() {
        throw new IllegalStateException("the metadata is read-only");
    }
}
