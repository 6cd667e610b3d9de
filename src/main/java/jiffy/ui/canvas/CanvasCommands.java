package jiffy.ui.canvas;

import java.awt.Point;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JComponent;
import jiffy.document.Registration;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Media;
import jiffy.ui.state.Session;

/** Binds the commands that change how the picture is laid out. */
final class CanvasCommands {
    private CanvasCommands() {}

    static void bind(JComponent canvas, Camera camera, Session session, Choices choices, Commands commands) {
        BooleanSupplier pictured = () -> session.has(Media::hasPicture);
        Supplier<Point> middle = () -> new Point(canvas.getWidth() / 2, canvas.getHeight() / 2);
        commands.bind(Command.ZOOM_IN, () -> camera.zoom(true, middle.get())).when(pictured, session.media);
        commands.bind(Command.ZOOM_OUT, () -> camera.zoom(false, middle.get())).when(pictured, session.media);
        commands.bind(Command.ZOOM_ACTUAL, () -> choices.zoom.set(1)).when(pictured, session.media);
        commands.bind(Command.ZOOM_FIT, () -> choices.zoom.set(Choices.FIT))
                .when(pictured, session.media)
                .ticked(() -> choices.zoom.get() == Choices.FIT, choices.zoom);
        choices.zoom.onChange(() ->
                session.hint(choices.zoom.get() == Choices.FIT ? "Fit to window" : "Zoom " + choices.zoom.get() + "×"));
        commands.toggle(Command.SQUARE_PIXELS, choices.squarePixels);
        commands.toggle(Command.CHANGES, choices.changesVisible)
                .when(
                        () -> choices.changesVisible.get() || session.has(Media::moves),
                        session.media,
                        choices.changesVisible);
        commands.bind(Command.NEXT_OVERLAY, () -> {
                    choices.overlay.set((choices.overlay.get() + 1) % (overlayChoices(session) + 1));
                    session.hint(choices.overlay.get() == 0 ? "No overlay" : "Overlay " + choices.overlay.get());
                })
                .when(() -> overlayChoices(session) > 0, session.media);
    }

    private static int overlayChoices(Session session) {
        return session.media
                .get()
                .map(media -> media.document().extras().registration())
                .map(Registration::overlayChoices)
                .orElse(0);
    }
}
