package jiffy.ui.inspector;

import javax.swing.JLabel;
import javax.swing.SwingConstants;
import jiffy.document.PostageStamp;
import jiffy.engine.Summary;
import jiffy.model.PixelShape;
import jiffy.render.Colouring;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Latest;
import jiffy.ui.state.Media;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** The header in plain words, and the postage stamp. */
final class FactsPage extends Page {
    private final transient Latest stampReading = new Latest();

    FactsPage(Session session) {
        super("File facts", new MigLayout("insets 10 12 10 12, wrap 2, fillx, gap 12 5", "[][grow, fill]", "[top]"));
        session.media.watch(media -> refill(() -> {
            stampReading.cancel();
            media.filter(Media::indexed).ifPresent(this::describe);
        }));
    }

    private void describe(Media media) {
        row("Name", media.origin().name());
        Summary.of(media.document()).forEach(fact -> row(fact.name(), fact.value()));
        PostageStamp stamp = media.document().extras().stamp();
        if (stamp == null) {
            return;
        }
        Thumbnail room = Thumbnail.blank(112, 80, this);
        JLabel picture = Widgets.named("Postage stamp", new JLabel(room, SwingConstants.LEADING));
        add(Widgets.quiet("Postage stamp"));
        add(picture);
        stampReading.run(
                superseded -> room.showing(
                        stamp.picture(media.animation().firstFrame()), Colouring.AS_STORED, PixelShape.SQUARE),
                picture::setIcon,
                failure -> picture.setIcon(null));
    }

    private void row(String name, String value) {
        add(Widgets.quiet(name), "aligny top");
        add(Widgets.named(name, Widgets.wrapping(value)), "wmin 0, aligny top");
    }
}
