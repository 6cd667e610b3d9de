package jiffy.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jiffy.files.location.Location;

/** An edit or a repaint. Whenever its file is on show, a version of it is shown in place of that. A window has at most one. */
public sealed interface Draft permits Editing, Repaint {
    /** What the user opened. */
    Location file();

    boolean showsOriginal();

    /** Whether the pixels in which the two versions differ are marked. */
    boolean marksDifferences();

    /** What saving it would lose. */
    List<String> warnings();

    /** How far it is, in a few words. */
    String status(boolean onShow);

    /** How to make an applied palette a part of it. */
    String paletteAdvice();

    /** Its own warnings, and one if the window shows colours that saving would not write. */
    default List<String> warningsIn(Session session) {
        Optional<String> applied = session.view
                .appliedPalette
                .get()
                .filter(any -> session.has(open -> open.location().equals(file())))
                .map(palette -> "The colours of " + palette.location().displayName()
                        + " are only shown, and will not be saved. " + paletteAdvice());
        return Stream.concat(warnings().stream(), applied.stream()).toList();
    }

    default boolean isOnShow(Session session) {
        return session.window.browsing.get().isEmpty()
                && session.has(shown -> shown.location().equals(file()));
    }
}
