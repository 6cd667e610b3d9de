package jiffy.ui.export;

import jiffy.ui.command.Command;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import jiffy.desktop.settings.Settings;
import jiffy.game.SpriteView;
import jiffy.io.text.Wording;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Document;
import jiffy.ui.look.ChoiceBox;
import jiffy.ui.look.Form;
import jiffy.ui.look.NumberField;
import jiffy.ui.look.Widgets;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;

/** The options for exporting several files at once, which are those that suit any file. */
final class BatchExportForm extends Form {
    private final ChoiceBox<ExportFormat> format = new ChoiceBox<>("Format");
    private final NumberField scale;
    private final JCheckBox trueShape = new JCheckBox("True pixel shape");
    private final JCheckBox filePerClip = new JCheckBox("A file for each clip");
    private final JCheckBox gameColours = new JCheckBox(Command.GAME_COLOURS.label());

    BatchExportForm(int files, Settings.LastExport last) {
        scale = ExportForm.scaleField(last);
        Arrays.stream(ExportFormat.values()).forEach(each -> format.addChoice(each.description(), each));
        format.choose(ExportFormat.withId(last.format()));
        add(Widgets.heading(Wording.count(files, "selected file"), "h4"), "span");
        row("Format", format, "");
        row("Scale", scale, "split 2, growx 0");
        add(trueShape, "gapleft 10");
        add(filePerClip, "skip");
        add(gameColours, "skip");
        watchControls();
    }

    @Override
    protected void enableControls() {
        Stream.of(scale, trueShape, gameColours)
                .forEach(control -> control.setEnabled(format().holds(FormatWriter.Feature.PICTURES)));
    }

    ExportFormat format() {
        return format.chosen();
    }

    SpriteView view() {
        return new SpriteView(isOn(gameColours), false, false);
    }

    int scale() {
        return scale.isEnabled() ? scale.intValue() : 1;
    }

    /** The values as they are now, for use on any thread. */
    Function<Document, ExportOptions> options() {
        int factor = scale();
        boolean stretch = isOn(trueShape);
        boolean game = isOn(gameColours);
        boolean split = isOn(filePerClip);
        return document -> new ExportOptions(
                null,
                factor,
                stretch,
                game ? PaletteOverrides.asInGame(document) : PaletteOverrides.AS_STORED,
                ExportTiming.AS_STORED,
                split);
    }
}
