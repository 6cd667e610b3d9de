package jiffy.ui.inspector;

import java.util.Locale;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.model.PixelShape;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Kind;
import jiffy.read.document.PostageStamp;
import jiffy.read.document.Summary;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** The header in plain words, and the postage stamp. */
final class FactsPage extends ScrollingPage {
    private final transient LatestTaskRunner stampReading = new LatestTaskRunner();

    FactsPage(Session session) {
        super("File facts", new MigLayout("insets 10 12 10 12, wrap 2, fillx, gap 12 5", "[][grow, fill]", "[top]"));
        session.file.watch(file -> refill(() -> {
            stampReading.cancel();
            file.filter(OpenFile::indexed).ifPresent(this::describe);
        }));
    }

    private void describe(OpenFile file) {
        row("Name", file.name());
        file.location().address().ifPresent(path -> row("Path", SafeText.of(FileNames.text(path))));
        row(
                "File size",
                String.format(
                        Locale.ROOT, "%,d bytes", file.animation().source().length()));
        Summary.of(file.document()).stream()
                .filter(fact -> !fact.value().equals(Kind.ANIMATION.label()))
                .forEach(fact -> row(fact.name(), fact.value()));
        PostageStamp stamp = file.document().extras().stamp();
        if (stamp == null) {
            return;
        }
        Thumbnail placeholder = Thumbnail.blank(112, 80, this);
        JLabel picture = Widgets.named("Postage stamp", new JLabel(placeholder, SwingConstants.LEADING));
        add(Widgets.secondary("Postage stamp"));
        add(picture);
        stampReading.run(
                superseded -> placeholder.showing(
                        stamp.picture(file.animation().firstFrame()), PaletteOverrides.AS_STORED, PixelShape.SQUARE),
                picture::setIcon,
                failure -> picture.setIcon(null));
    }

    private void row(String name, String value) {
        add(Widgets.secondary(name), "aligny top");
        add(Widgets.named(name, Widgets.wrapping(value)), "wmin 0, aligny top");
    }
}
