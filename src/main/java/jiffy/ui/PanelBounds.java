package jiffy.ui;

import java.awt.Rectangle;

/** Works out the window's bounds as side panels come and go, so that closing a panel undoes what opening it did. */
final class PanelBounds {
    /** The window's left edge and width as they would be with no panel. */
    private int plainLeft;

    private int plainWidth;

    /** The bounds that were last worked out. Where the window's own differ, it has been moved or resized since. */
    private Rectangle last = new Rectangle();

    /**
     * The window grows to the right, so that the picture stays where it is, and moves left only to stay on the screen.
     *
     * @param oldPanels how much of the present width is owed to panels
     * @param newPanels how much the panels are to add from now on
     */
    Rectangle afterChange(Rectangle now, int oldPanels, int newPanels, int minimumWidth, Rectangle screen) {
        if (now.width != last.width) {
            plainWidth = now.width - oldPanels;
        }
        if (now.x != last.x) {
            plainLeft = now.x;
        }
        int width = Math.max(minimumWidth, Math.min(plainWidth + newPanels, Math.max(now.width, screen.width)));
        int right = Math.max(screen.x + screen.width, plainLeft + plainWidth);
        last = new Rectangle(Math.min(plainLeft, Math.max(screen.x, right - width)), now.y, width, now.height);
        return last;
    }
}
