package jiffy.read.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/** Where frames sit relative to one another, and the overlays that can be laid on them. */
public final class FrameOrigins {
    private static final Placement UNPLACED = new Placement(0, 0, List.of());

    private final NavigableMap<Integer, Placement> placements;
    private final Map<Integer, Overlay> overlays;

    /**
     * A frame's origin, from its top left corner.
     *
     * @param overlayLabels the overlay for each choice that the viewer has; 0 is none
     */
    public record Placement(int x, int y, List<Integer> overlayLabels) {}

    /**
     * A small picture whose origin is put on the frame's.
     *
     * @param transparentIndex the index that is not drawn
     */
    public record Overlay(Framebuffer picture, int x, int y, int transparentIndex) {}

    /** Takes placements by frame, and overlays by label. */
    public FrameOrigins(Map<Integer, Placement> placements, Map<Integer, Overlay> overlays) {
        this.placements = new TreeMap<>(placements);
        this.overlays = Map.copyOf(overlays);
    }

    /** A frame that states no placement keeps that of the frame before. */
    public Placement placementOf(int frame) {
        Map.Entry<Integer, Placement> entry = placements.floorEntry(frame);
        return entry == null ? UNPLACED : entry.getValue();
    }

    /** Every placement that some frame has. */
    public List<Placement> placements() {
        List<Placement> all = new ArrayList<>(placements.values());
        all.add(placementOf(0));
        return all;
    }

    /** How many overlays the viewer can choose between. */
    public int overlayChoices() {
        return overlays.isEmpty()
                ? 0
                : placements.values().stream()
                        .mapToInt(each -> each.overlayLabels().size())
                        .max()
                        .orElse(0);
    }

    /** The overlay of a frame for a choice from 1; null for choice 0 or where the frame has none. */
    public @Nullable Overlay overlayOf(int frame, int choice) {
        List<Integer> labels = placementOf(frame).overlayLabels();
        int label = choice < 1 || choice > labels.size() ? 0 : labels.get(choice - 1);
        return label == 0 ? null : overlays.get(label);
    }
}
