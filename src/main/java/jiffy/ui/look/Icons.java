package jiffy.ui.look;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.extras.FlatSVGIcon;
import com.formdev.flatlaf.extras.FlatSVGUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Image;
import java.net.URL;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.AbstractButton;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/**
 * The SVG icons. Loading the SVG renderer takes longer than opening a file, so icons hold their place and stay blank
 * until {@link #load} has run, which the window does once its first picture is up.
 */
public final class Icons {
    private static final Set<String> REQUESTED = ConcurrentHashMap.newKeySet();
    private static volatile boolean loaded;

    private Icons() {}

    /** An icon in the colour of the text beside it. */
    public static Icon of(String name, int size) {
        REQUESTED.add(name);
        return new Deferred(name, size, true);
    }

    /** Jiffy's own, in its colours. */
    public static Icon logo(int size) {
        return new Deferred("jiffy", size, false);
    }

    /** Parses the icons that were asked for, and returns the window's. For a background thread. */
    public static List<Image> load() {
        List<Image> images = FlatSVGUtils.createWindowIconImages(url("jiffy"));
        REQUESTED.forEach(name -> new FlatSVGIcon(url(name)).hasFound());
        loaded = true;
        return images;
    }

    private static URL url(String name) {
        return requireNonNull(Icons.class.getResource("/jiffy/assets/icons/" + name + ".svg"), name);
    }

    private static final class Deferred implements Icon, FlatLaf.DisabledIconProvider {
        private final String name;
        private final int size;
        private final boolean tinted;
        private @Nullable FlatSVGIcon svg;

        Deferred(String name, int size, boolean tinted) {
            this.name = name;
            this.size = size;
            this.tinted = tinted;
        }

        @Override
        public void paintIcon(Component owner, Graphics graphics, int x, int y) {
            if (!loaded) {
                return;
            }
            if (svg == null) {
                svg = new FlatSVGIcon(url(name)).derive(size, size);
                svg.setColorFilter(tinted ? new FlatSVGIcon.ColorFilter(Deferred::tint) : null);
            }
            svg.paintIcon(owner, graphics, x, y);
        }

        private static Color tint(Component owner, Color drawn) {
            if (!owner.isEnabled()) {
                return Theme.byTheme(0xB9BBC0, 0x5B5E65);
            }
            return owner instanceof AbstractButton button && button.isSelected() ? Theme.ACCENT : owner.getForeground();
        }

        @Override
        public Icon getDisabledIcon() {
            return this;
        }

        @Override
        public int getIconWidth() {
            return UIScale.scale(size);
        }

        @Override
        public int getIconHeight() {
            return getIconWidth();
        }
    }
}
