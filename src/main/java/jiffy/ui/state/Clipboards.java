package jiffy.ui.state;

import java.awt.Toolkit;
import java.awt.datatransfer.Transferable;

/** Copies to the system's clipboard, and says so. */
public final class Clipboards {
    private Clipboards() {}

    /** Copies, and says so in a sentence that starts with {@code subject}, such as "The frame is". */
    public static void copy(Session session, Transferable content, String subject) {
        try {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(content, null);
            session.showSuccess(subject + " on the clipboard.");
        } catch (IllegalStateException busy) {
            session.showToast("Another program is using the clipboard; try again.");
        }
    }
}
