package jiffy.imageio;

import java.util.List;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadataFormatImpl;

/** Describes the tree that {@link FrameMetadata} gives. */
final class FrameMetadataFormat extends IIOMetadataFormatImpl {
    static final FrameMetadataFormat INSTANCE = new FrameMetadataFormat();

    private FrameMetadataFormat() {
        super(FrameMetadata.FORMAT, CHILD_POLICY_ALL);
        addElement("Frame", FrameMetadata.FORMAT, CHILD_POLICY_EMPTY);
        for (String name : List.of("delayMicroseconds", "delayNumerator", "delayDenominator")) {
            addAttribute("Frame", name, DATATYPE_INTEGER, true, null);
        }
        addAttribute("Frame", "clip", DATATYPE_STRING, true, null);
    }

    @Override
    public boolean canNodeAppear(String elementName, ImageTypeSpecifier imageType) {
        return true;
    }
}
