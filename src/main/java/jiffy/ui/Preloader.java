package jiffy.ui;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import javax.swing.text.StyleContext;

/** Loads the fonts on another thread, while the event thread is busy with the look and feel. */
final class Preloader {
    private Preloader() {}

    static void run() {
        try {

            Font font = new StyleContext().getFont(Font.SANS_SERIF, Font.PLAIN, 12);
            font.getStringBounds("0", new FontRenderContext(null, true, false));
        } catch (AWTError | LinkageError noDisplay) {
            // The launcher gets the same error on its own thread, and reports it.
        }
    }
}
