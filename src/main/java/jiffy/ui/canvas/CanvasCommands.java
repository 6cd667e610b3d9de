package jiffy.ui.canvas;

import java.awt.Point;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JComponent;
import jiffy.read.document.Extras;
import jiffy.read.document.FrameOrigins;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import jiffy.ui.state.ViewState;

/** Binds the commands that change how the picture is laid out. */
final class CanvasCommands {
    private CanvasCommands() {}

    static void bind(JComponent canvas, Camera camera, Session session, Commands commands) {
        BooleanSupplier hasPicture = () -> session.has(OpenFile::hasPicture);
        Supplier<Point> middle = () -> new Point(canvas.getWidth() / 2, canvas.getHeight() / 2);
        commands.bind(Command.ZOOM_IN, () -> camera.zoom(true, middle.get())).enabledWhen(hasPicture, session.file);
        commands.bind(Command.ZOOM_OUT, () -> camera.zoom(false, middle.get())).enabledWhen(hasPicture, session.file);
        commands.bind(Command.ZOOM_ACTUAL, () -> session.view.zoom.set(1)).enabledWhen(hasPicture, session.file);
        commands.bind(Command.ZOOM_FIT, () -> session.view.zoom.set(ViewState.FIT))
                .enabledWhen(hasPicture, session.file)
                .selectedWhen(() -> session.view.zoom.get() == ViewState.FIT, session.view.zoom);

        commands.toggle(Command.SQUARE_PIXELS, session.preferences.squarePixels);
        commands.toggle(Command.CHANGES, session.view.diffVisible)
                .enabledWhen(
                        () -> session.view.diffVisible.get() || session.has(OpenFile::isAnimated),
                        session.file,
                        session.view.diffVisible);
        commands.bind(Command.NEXT_OVERLAY, () -> {
                    session.view.overlay.set((session.view.overlay.get() + 1) % (overlayChoices(session) + 1));
                    session.showToast(
                            session.view.overlay.get() == 0 ? "No overlay" : "Overlay " + session.view.overlay.get());
                })
                .enabledWhen(() -> overlayChoices(session) > 0, session.file);
    }

    private static int overlayChoices(Session session) {
        return session.extras()
                .map(Extras::origins)
                .map(FrameOrigins::overlayChoices)
                .orElse(0);
    }
}
