package jiffy.ui.canvas;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import jiffy.io.Platform;
import jiffy.play.render.EntryRange;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.palette.EntryMenu;
import jiffy.ui.state.PixelProbe;
import jiffy.ui.state.Session;

/** The mouse on the picture: pointing, picking an entry, panning, zooming, and the context menu. */
final class CanvasMouse extends MouseAdapter {
    /** The first of a mouse's two side buttons. On X11, 4 and 5 are a wheel's tilt. */
    private static final int BACK_BUTTON = Platform.current() == Platform.LINUX ? 6 : 4;

    private final PictureCanvas canvas;
    private final Camera camera;
    private final CropDrag crop;
    private final Session session;
    private final Commands commands;
    private Point dragOrigin = new Point();
    private Optional<EntryRange> selectionBeforeClick = Optional.empty();

    CanvasMouse(PictureCanvas canvas, Camera camera, CropDrag crop, Session session, Commands commands) {
        this.crop = crop;
        this.canvas = canvas;
        this.camera = camera;
        this.session = session;
        this.commands = commands;
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        session.window.pointedPixel.set(canvas.pixelAt(event.getPoint()));
        int defaultCursor = camera.canPan() ? Cursor.MOVE_CURSOR : Cursor.DEFAULT_CURSOR;
        canvas.setCursor(Cursor.getPredefinedCursor(
                crop.isActive() || session.preferences.paletteVisible.get() ? Cursor.CROSSHAIR_CURSOR : defaultCursor));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        session.window.pointedPixel.set(Optional.empty());
    }

    @Override
    public void mousePressed(MouseEvent event) {
        dragOrigin = event.getPoint();
        canvas.requestFocusInWindow();
        showContextMenu(event);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (crop.isActive()) {
            crop.release();
        }
        showContextMenu(event);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (crop.isActive() && SwingUtilities.isLeftMouseButton(event)) {
            crop.drag(dragOrigin, event.getPoint());
            return;
        }
        camera.pan(event.getX() - dragOrigin.x, event.getY() - dragOrigin.y);
        dragOrigin = event.getPoint();
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (event.getButton() == BACK_BUTTON || event.getButton() == BACK_BUTTON + 1) {
            commands.run(event.getButton() == BACK_BUTTON ? Command.PREVIOUS_FILE : Command.NEXT_FILE);
        } else if (SwingUtilities.isLeftMouseButton(event) && event.getClickCount() == 2) {
            session.view.selection.set(selectionBeforeClick);
            commands.run(Command.FULL_SCREEN);
        } else if (SwingUtilities.isLeftMouseButton(event)) {
            selectionBeforeClick = session.view.selection.get();
            if (session.preferences.paletteVisible.get()) {
                session.view.clickEntry(entryAt(event), event.isShiftDown());
            }
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        if (event.getWheelRotation() != 0) {
            camera.zoom(event.getWheelRotation() < 0, event.getPoint());
        }
    }

    private OptionalInt entryAt(MouseEvent event) {
        return PixelProbe.entryAt(session, canvas.pixelAt(event.getPoint()));
    }

    private void showContextMenu(MouseEvent event) {
        if (event.isPopupTrigger()) {
            JPopupMenu menu = new JPopupMenu();
            Stream.of(Command.PLAY, Command.FULL_SCREEN, Command.COPY_FRAME, Command.SAVE_FRAME)
                    .forEach(command -> menu.add(commands.menuItem(command)));
            if (session.position.get().isPresent()) {
                menu.addSeparator();
                menu.add(commands.menuItem(Command.PREVIOUS_FILE));
                menu.add(commands.menuItem(Command.NEXT_FILE));
            }
            menu.addSeparator();
            EntryMenu.fill(
                    menu, PixelProbe.transparencyKeyAt(session, canvas.pixelAt(event.getPoint())), session, commands);
            menu.show(canvas, event.getX(), event.getY());
        }
    }
}
