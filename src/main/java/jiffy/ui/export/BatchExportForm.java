package jiffy.ui.export;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Function;
import javax.swing.JCheckBox;
import jiffy.game.SpriteView;
import jiffy.io.text.Wording;
import jiffy.play.render.PaletteOverrides;
import jiffy.play.render.Poster;
import jiffy.read.document.Document;
import jiffy.ui.command.Command;
import jiffy.ui.look.ChoiceBox;
import jiffy.ui.look.Form;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Session;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.format.FormatWriter.Feature;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;

/** The options for exporting several files at once, which are those that suit any file. They start as one file's do. */
final class BatchExportForm extends Form {
    private final ChoiceBox<ExportFormat> format = new ChoiceBox<>("Format");
    private final transient LookFields look;
    private final JCheckBox filePerClip = new JCheckBox("A file for each clip");
    private final JCheckBox gameColours = new JCheckBox(Command.GAME_COLOURS.label());

    BatchExportForm(int files, Session session) {
        look = new LookFields(session, true, this::refresh);
        Arrays.stream(ExportFormat.values()).forEach(each -> format.addChoice(each.description(), each));
        format.addActionListener(
                event -> gameColours.setSelected(session.view.gameColours.get() && !format().holds(Feature.CLIPS)));
        format.choose(ExportFormat.withId(session.preferences.lastExport.get().format()));
        add(Widgets.heading(Wording.count(files, "selected file"), "h4"), "span");
        row("Format", format, "");
        row("Scale", look.scale, "split 3, growx 0");
        look.addTo(this);
        add(filePerClip, "skip");
        add(gameColours, "skip");
        watchControls();
    }

    @Override
    protected void enableControls() {
        gameColours.setEnabled(format().holds(Feature.TRANSPARENCY));
        look.showFor(format(), true, true);
    }

    ExportFormat format() {
        return format.chosen();
    }

    SpriteView view() {
        return new SpriteView(isOn(gameColours), false, false);
    }

    int scale() {
        return look.factor();
    }

    /** The values as they are now, for use on any thread. */
    Function<Document, ExportOptions> options() {
        int factor = scale();
        boolean stretch = isOn(look.trueShape);
        boolean game = isOn(gameColours);
        boolean split = isOn(filePerClip);
        OptionalInt background = look.background();
        return document -> new ExportOptions(
                null,
                factor,
                stretch,
                game ? Poster.coloursOf(document) : PaletteOverrides.AS_STORED,
                ExportTiming.AS_STORED,
                split,
                background,
                1);
    }
}
