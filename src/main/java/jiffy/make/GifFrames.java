package jiffy.make;

import static java.util.Objects.requireNonNull;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.metadata.IIOMetadata;
import jiffy.document.Limits;
import jiffy.encode.FlicWriter;
import jiffy.io.ByteSource;
import jiffy.location.Location;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.palette.PictureFile;
import jiffy.vga.Framebuffer;
import org.w3c.dom.Element;

/** An animated GIF, whose frames are laid over one another as a browser does. */
final class GifFrames {
    private static final Delay UNSTATED = Delay.ofMillis(100);

    private final Location location;
    private final InputFiles inputs;
    private final PictureFile file;
    private final List<Part> parts = new ArrayList<>();
    private int width;
    private int height;

    /** Where a frame lies, and what happens there before the next. */
    private record Part(Rectangle area, String disposal) {}

    private GifFrames(Location location, PictureFile file, InputFiles inputs) {
        this.location = location;
        this.file = file;
        this.inputs = inputs;
    }

    static PictureSequence read(Location location, InputFiles inputs) throws IOException {
        ByteSource source = inputs.closeLater(location.open());
        if (source.read(source.length() - 1, 1)[0] != ';') {
            inputs.note(location.displayName() + " does not end as a GIF should, so frames may be missing.");
        }
        return new GifFrames(location, inputs.closeLater(PictureFile.open(source, StillPictures.NOT_A_PICTURE)), inputs)
                .describe();
    }

    private PictureSequence describe() throws IOException {
        int count = file.read(reader -> reader.getNumImages(true));
        if (count == 0) {
            throw new RefusedFileException("This GIF holds no picture.");
        }
        FlicWriter.checkFrameCount(count);
        Element screen = file.read(reader -> node(reader.getStreamMetadata(), "LogicalScreenDescriptor"))
                .orElseThrow();
        List<Delay> delays = new ArrayList<>();
        for (int frame = 0; frame < count; frame++) {
            inputs.checkCancelled();
            int number = frame;
            IIOMetadata metadata = file.read(reader -> reader.getImageMetadata(number));
            Element place = node(metadata, "ImageDescriptor").orElseThrow();
            Optional<Element> control = node(metadata, "GraphicControlExtension");
            Rectangle area = new Rectangle(
                    number(place, "imageLeftPosition"),
                    number(place, "imageTopPosition"),
                    number(place, "imageWidth"),
                    number(place, "imageHeight"));
            Limits.checkPicture(area.width, area.height);
            parts.add(new Part(
                    area,
                    control.map(each -> each.getAttribute("disposalMethod")).orElse("")));
            int hundredths = control.map(each -> number(each, "delayTime")).orElse(0);
            if (hundredths == 0 && count > 1) {
                inputs.note("Some of the GIF's frames state no delay, and last 100 ms as in a browser.");
            }
            delays.add(hundredths == 0 ? UNSTATED : new Delay(hundredths, 100));
        }
        width = Math.max(
                number(screen, "logicalScreenWidth"), (int) parts.get(0).area().getMaxX());
        height = Math.max(
                number(screen, "logicalScreenHeight"), (int) parts.get(0).area().getMaxY());
        Limits.checkPicture(width, height);
        return new PictureSequence(
                location.displayName(), width, height, count, delays, List.of(), null, this::compose);
    }

    private static Optional<Element> node(IIOMetadata metadata, String name) {
        return Optional.ofNullable((Element) ((Element) metadata.getAsTree(metadata.getNativeMetadataFormatName()))
                .getElementsByTagName(name)
                .item(0));
    }

    private static int number(Element node, String attribute) {
        return Integer.parseInt(node.getAttribute(attribute));
    }

    private void compose(PictureSequence.Visitor visitor) throws IOException {
        int[] colours = new int[width * height];
        byte[] indices = new byte[colours.length];
        for (int frame = 0; frame < parts.size(); frame++) {
            int number = frame;
            Part part = parts.get(frame);
            SourcePicture patch = inputs.withFileName(
                    location, () -> file.read(reader -> SourcePicture.of(reader.read(number), Optional.empty())));
            boolean temporary = part.disposal().equals("restoreToPrevious");
            int[] shown = temporary ? colours.clone() : colours;
            byte[] shownIndices = temporary ? indices.clone() : indices;
            Rectangle visible = part.area().intersection(new Rectangle(width, height));
            byte[] own = requireNonNull(patch.indices());
            for (int y = 0; y < visible.height; y++) {
                for (int x = 0, at = (visible.y + y) * width + visible.x; x < visible.width; x++, at++) {
                    byte index = own[y * part.area().width + x];
                    if (patch.colourOf(index & 0xFF) >>> 24 != 0) {
                        shown[at] = patch.colourOf(index & 0xFF);
                        shownIndices[at] = index;
                    }
                }
            }
            visitor.visit(
                    frame,
                    asIndexed(shown, shownIndices, patch.palette()).orElseGet(() -> new SourcePicture(null, shown)));
            for (int y = 0;
                    y < visible.height && visible.width > 0 && part.disposal().equals("restoreToBackgroundColor");
                    y++) {
                int at = (visible.y + y) * width + visible.x;
                Arrays.fill(colours, at, at + visible.width, 0);
            }
        }
    }

    /**
     * The picture as palette indices, if this frame's colour table also gives the right colours for the pixels left
     * from earlier frames.
     */
    private static Optional<SourcePicture> asIndexed(int[] colours, byte[] drawn, int[] table) {
        int clear = IntStream.range(0, table.length)
                .filter(entry -> table[entry] >>> 24 == 0)
                .findFirst()
                .orElse(-1);
        int[] palette = table.clone();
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
        return Optional.of(new SourcePicture(indices, palette));
    }
}
