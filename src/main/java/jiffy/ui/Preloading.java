package jiffy.ui;

import java.awt.Font;
import javax.swing.text.StyleContext;
import net.miginfocom.swing.MigLayout;

/** Initialises on a second core what the event thread is about to need. It builds no component. */
final class Preloading {
    private Preloading() {}

    static void run() {
        new MigLayout("insets 0, fill", "[fill]", "[grow]").invalidateLayout(null);
        Font font = new StyleContext().getFont(Font.SANS_SERIF, Font.PLAIN, 12);
        font.getStringBounds("0", new java.awt.font.FontRenderContext(null, true, false));
    }
}
