package jiffy.ui;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import javax.swing.text.StyleContext;
import net.miginfocom.swing.MigLayout;

/** Initialises on a second core what the event thread is about to need. It builds no component. */
final class Preloading {
    private Preloading() {}

    static void run() {
        try {
            new MigLayout("insets 0, fill", "[fill]", "[grow]").invalidateLayout(null);
            Font font = new StyleContext().getFont(Font.SANS_SERIF, Font.PLAIN, 12);
            font.getStringBounds("0", new FontRenderContext(null, true, false));
        } catch (AWTError | LinkageError noDisplay) {
            // The launcher meets the same failure, and reports it.
        }
    }
}
