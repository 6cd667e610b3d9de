package jiffy.ui.look;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.border.Border;
import javax.swing.border.EmptyBorder;
import javax.swing.text.DefaultCaret;

/** Small parts in Jiffy's style. */
public final class Widgets {
    private Widgets() {}

    /** Gives a component the name that a screen reader says. */
    public static <T extends JComponent> T named(String name, T component) {
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }

    public static JLabel heading(String text, String styleClass) {
        JLabel label = new JLabel(text);
        label.putClientProperty(FlatClientProperties.STYLE_CLASS, styleClass);
        return label;
    }

    /** A label in the muted colour of whichever theme is current. */
    public static JLabel secondary(String text) {
        return new JLabel(text) {
            @Override
            public Color getForeground() {
                return Theme.secondaryColour();
            }
        };
    }

    /** Text that wraps to its width, even inside a long word. */
    public static JTextArea wrapping(String text) {
        JTextArea area = new JTextArea();
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        area.setBorder(BorderFactory.createEmptyBorder());
        area.setBackground(new Color(0, true));
        return area;
    }

    /** Wrapping text that is laid out again when its width changes, since its height depends on that. */
    public static JTextArea rewrapping() {
        JTextArea text = wrapping("");
        text.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                text.revalidate();
            }
        });
        return text;
    }

    /** Styles a button as a flat icon. */
    public static <T extends AbstractButton> T flat(T button) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setMargin(new Insets(5, 5, 5, 5));
        button.setRequestFocusEnabled(false);
        return button;
    }

    public static JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.addActionListener(event -> action.run());
        return button;
    }

    public static JButton iconButton(String name, String icon, Runnable action) {
        JButton button = named(name, flat(new JButton(Icons.of(icon, 16))));
        button.setToolTipText(name);
        button.addActionListener(event -> action.run());
        return button;
    }

    public static JScrollPane scrolling(JComponent view) {
        JScrollPane pane = new JScrollPane(view);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    /** A hairline on the top or the left edge, in the current theme's colour. */
    public static Border separator(boolean top) {
        return new EmptyBorder(top ? 1 : 0, top ? 0 : 1, 0, 0) {
            @Override
            public void paintBorder(Component owner, Graphics graphics, int x, int y, int width, int height) {
                graphics.setColor(Theme.separatorColour());
                graphics.fillRect(x, y, top > 0 ? width : 1, top > 0 ? 1 : height);
            }
        };
    }

    /** Shortens text in its middle, where a long file name says least. */
    public static String ellipsize(String text, int maxLength) {
        return text.length() <= maxLength
                ? text
                : text.substring(0, maxLength / 2) + "…" + text.substring(text.length() - maxLength / 2 + 1);
    }
}
