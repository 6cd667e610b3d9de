package jiffy.ui.state;

import java.awt.Toolkit;
import java.awt.datatransfer.Transferable;

/** Copies to the system's clipboard, and says so. */
public final class Clipboards {
    private Clipboards() {}

    /** @param subject the start of the sentence, such as {@code The frame is} */
    public static void copy(Session session, Transferable content, String subject) {
        try {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(content, null);
            session.showToast(subject + " on the clipboard.");
        } catch (IllegalStateException busy) {
            session.showToast("Another program is using the clipboard; try again.");
        }
    }
}
