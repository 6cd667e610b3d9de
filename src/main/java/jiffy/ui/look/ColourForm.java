package jiffy.ui.look;

import java.awt.Color;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;

/** Asks for a colour: by a click on one of many swatches, with sliders, or as six hex digits. */
public final class ColourForm extends Form {
    private static final int HUES = 12;
    private static final int STEPS = 360;

    /** Saturation and brightness for each row of swatches. A row of greys follows. */
    private static final float[][] SHADES = {{0.35f, 1}, {0.65f, 0.95f}, {0.9f, 0.85f}, {0.9f, 0.6f}, {0.9f, 0.35f}};

    private final JTextField hex = Widgets.named("Hex colour", new JTextField(8));
    private final JLabel sample = new JLabel();

    private final List<JSlider> sliders = new ArrayList<>();
    private final transient Consumer<Color> tried;

    /** True while the sliders and the digits are being brought in step, so that neither answers the other. */
    private boolean syncing;

    /** @param tried is told each valid colour */
    public ColourForm(Color initial, Consumer<Color> tried) {
        this.tried = tried;
        JPanel swatches = new JPanel(new GridLayout(0, HUES));
        for (float[] shade : SHADES) {
            IntStream.range(0, HUES)
                    .forEach(hue -> swatches.add(swatch(Color.HSBtoRGB((float) hue / HUES, shade[0], shade[1]))));
        }
        IntStream.range(0, HUES).forEach(step -> swatches.add(swatch(255 * step / (HUES - 1) * 0x010101)));
        add(swatches, "span, growx");
        for (String name : List.of("Hue", "Saturation", "Brightness")) {
            JSlider slider = Widgets.named(name, new JSlider(0, STEPS));
            slider.addChangeListener(event ->
                    sync(() -> hex.setText(textOf(Color.HSBtoRGB(share(0), share(1), share(2))))));
            sliders.add(slider);
            row(name, slider, "");
        }
        row("Colour", hex, "split 2");
        add(sample, "growx 0");
        hex.setText(textOf(initial.getRGB()));
        hex.addCaretListener(event -> refresh());
        watchControls();
    }

    private float share(int slider) {
        return (float) sliders.get(slider).getValue() / STEPS;
    }

    private void sync(Runnable change) {
        if (!syncing) {
            syncing = true;
            change.run();
            syncing = false;
        }
    }

    private JButton swatch(int rgb) {
        JButton button = Widgets.named(textOf(rgb), Widgets.flat(new JButton(new SwatchIcon(rgb))));
        button.setFocusable(false);
        button.addActionListener(event -> hex.setText(textOf(rgb)));
        return button;
    }

    private static String textOf(int rgb) {
        return String.format("#%06X", rgb & 0xFFFFFF);
    }

    /** Empty while the text is no colour. */
    public Optional<Color> colour() {
        return Optional.of(hex.getText().strip().replaceFirst("^#", ""))
                .filter(digits -> digits.matches("\\p{XDigit}{6}"))
                .map(digits -> new Color(Integer.parseInt(digits, 16)));
    }

    @Override
    protected void enableControls() {
        colour().ifPresent(chosen -> {
            sample.setIcon(new SwatchIcon(chosen.getRGB()));
            float[] shares = Color.RGBtoHSB(chosen.getRed(), chosen.getGreen(), chosen.getBlue(), null);
            sync(() -> IntStream.range(0, shares.length)
                    .forEach(i -> sliders.get(i).setValue(Math.round(shares[i] * STEPS))));
            tried.accept(chosen);
        });
    }

    @Override
    protected String check() {
        return colour().isPresent() ? "" : "A colour is six hex digits, such as #D02020.";
    }
}
