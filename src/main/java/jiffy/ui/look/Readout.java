package jiffy.ui.look;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import javax.swing.JLabel;

/** A label for text that changes with every frame. Its width is set once, so a new text never lays the window out. */
public final class Readout extends JLabel {
    private final boolean secondary;
    private String widest = "";

    public Readout(String name, boolean secondary) {
        this.secondary = secondary;
        Widgets.named(name, this);
    }

    /** Sets the width to that of the widest text to come. */
    public void reserve(String text) {
        widest = text;
        super.revalidate();
    }

    /**
     * Also sets the accessible description, because the accessible name is fixed and a screen reader would miss the
     * text.
     */
    @Override
    public void setText(String text) {
        super.setText(text);
        getAccessibleContext().setAccessibleDescription(text);
    }

    @Override
    public void revalidate() {
        // JLabel calls this on every new text, and laying out the window for each frame would be too slow.
    }

    @Override
    public Color getForeground() {
        return secondary ? Theme.secondaryColour() : super.getForeground();
    }

    @Override
    public Dimension getPreferredSize() {
        FontMetrics metrics = getFontMetrics(getFont());
        return new Dimension(metrics.stringWidth(widest.replaceAll("\\d", "8")) + 2, metrics.getHeight());
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }
}
