package jiffy.ui.look;

import java.awt.Color;
import javax.swing.JButton;

/** A swatch that asks for another colour when it is clicked. */
public final class ColourButton extends JButton {
    private int rgb;

    public ColourButton(String name, int initial, Runnable onChange) {
        Widgets.named(name, this);
        show(initial);
        addActionListener(event -> {
            ColourForm form = new ColourForm(new Color(rgb), any -> {});
            if (FormDialog.ask(this, name, form, "OK")) {
                show(form.colour().orElseThrow().getRGB());
                onChange.run();
            }
        });
    }

    private void show(int colour) {
        rgb = colour & 0xFFFFFF;
        setIcon(new SwatchIcon(rgb));
        setText(String.format("#%06X", rgb));
    }

    public int rgb() {
        return rgb;
    }
}
