package jiffy.ui;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import javax.swing.text.StyleContext;
import net.miginfocom.swing.MigLayout;

/** Loads the layout and font classes on another thread, while the event thread is busy with the look and feel. */
final class Preloader {
    private Preloader() {}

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
