package jiffy.ui.look;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.ui.FlatLabelUI;
import com.formdev.flatlaf.ui.FlatToolTipUI;
import java.awt.Color;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.UIManager;
import javax.swing.plaf.ComponentUI;

/** Sets FlatLaf up, and names the few colours of Jiffy's own. */
public final class Theme {
    public static final Color ACCENT = new Color(0x3D8BFD);
    public static final Color DAMAGE = new Color(0xE5484D);
    public static final Color PALETTE_MARK = new Color(0xE8A317);
    public static final Color LABEL_MARK = new Color(0x30A46C);

    private Theme() {}

    /** Switches the look and feel, and any windows that exist. */
    public static void apply(boolean light) {
        FlatLaf.setGlobalExtraDefaults(Map.of("@accentColor", "#3D8BFD", "@background", light ? "#F4F4F5" : "#2A2B2E"));
        FlatLaf.setup(light ? new FlatLightLaf() : new FlatDarkLaf());
        // On Windows the menus would share the title bar, where a narrow window has no room for them all.
        UIManager.put("TitlePane.menuBarEmbedded", false);
        UIManager.put("LabelUI", PlainLabelUi.class.getName());
        UIManager.put("ToolTipUI", PlainToolTipUi.class.getName());
        Mnemonics.install();
        FlatLaf.updateUI();
    }

    /** A neutral grey, since a tinted surround would change how the picture's colours look. */
    public static Color backdrop() {
        return byTheme(0xD9D9D9, 0x151515);
    }

    public static Color secondaryColour() {
        return byTheme(0x62656B, 0x9EA1A8);
    }

    /** A middle grey, against which black and white swatches both show. */
    public static Color swatchOutline() {
        return byTheme(0xA4A6AB, 0x55585F);
    }

    public static Color warningBackground() {
        return byTheme(0xFFF1C7, 0x4A3C14);
    }

    public static Color separatorColour() {
        return byTheme(0xD0D1D4, 0x3E4045);
    }

    public static Color byTheme(int light, int dark) {
        return new Color(FlatLaf.isLafDark() ? dark : light);
    }

    /** Keeps a component from reading its text as HTML. */
    public static <T extends JComponent> T plain(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    /**
     * Turns HTML off in every label, including those of lists, tables and Swing's own dialogs, since their text may
     * come from a file.
     */
    public static final class PlainLabelUi extends FlatLabelUI {
        private PlainLabelUi() {
            super(false);
        }

        public static ComponentUI createUI(JComponent label) {
            plain(label);
            return new PlainLabelUi();
        }
    }

    /** The same for tooltips. */
    public static final class PlainToolTipUi extends FlatToolTipUI {
        public static ComponentUI createUI(JComponent tip) {
            plain(tip);
            return new PlainToolTipUi();
        }
    }
}
