package jiffy.ui.palette;

import java.awt.Color;
import java.awt.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import jiffy.io.text.Wording;
import jiffy.play.render.EntryRange;
import jiffy.ui.look.Readout;

/** Three lines about the entry that the mouse is on, or the selection, or else whichever of those came last. */
final class EntryReadout {
    private final Readout title = new Readout("Palette entry", false);
    private final Readout values = new Readout("Entry values", true);
    private final Readout pixels = new Readout("Entry pixels", true);

    private Optional<EntryRange> described = Optional.empty();

    List<JComponent> lines() {
        return List.of(title, values, pixels);
    }

    void show(Swatches swatches, int[] pixelCounts, Optional<EntryRange> entries, Optional<Point> pixel) {
        if (entries.isPresent()) {
            described = entries;
        }
        if (described.isEmpty()) {
            values.setText("Point at a colour or a pixel.");
            return;
        }
        EntryRange range = described.get();
        Color colour = swatches.colour(range.first());
        if (range.first() == range.last()) {
            title.setText("Index " + range.first() + "    " + Swatches.hex(colour.getRGB())
                    + pixel.map(at -> "    at " + at.x + ", " + at.y).orElse(""));
            values.setText("RGB " + channels(colour, 0) + "    6-bit " + channels(colour, 2));
        } else {
            title.setText("Indices " + range.first() + " to " + range.last());
            values.setText(Swatches.hex(colour.getRGB()) + " to "
                    + Swatches.hex(swatches.colour(range.last()).getRGB()));
        }
        int count = range.entries().map(entry -> pixelCounts[entry]).sum();
        pixels.setText(Wording.count(count, "pixel") + ", "
                + Wording.decimal(100.0 * count / Arrays.stream(pixelCounts).sum(), 1) + "% of the frame");
    }

    private static String channels(Color colour, int shift) {
        return (colour.getRed() >> shift) + " " + (colour.getGreen() >> shift) + " " + (colour.getBlue() >> shift);
    }
}
