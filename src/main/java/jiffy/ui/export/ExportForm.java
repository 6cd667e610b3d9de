package jiffy.ui.export;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import jiffy.desktop.settings.Settings;
import jiffy.engine.Animation;
import jiffy.engine.ExternalPalette;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.playback.Direction;
import jiffy.play.playback.FrameRate;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Document;
import jiffy.read.document.Geometry;
import jiffy.ui.command.Command;
import jiffy.ui.look.ChoiceBox;
import jiffy.ui.look.Form;
import jiffy.ui.look.NumberField;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.PlaybackOptions;
import jiffy.ui.state.Session;
import jiffy.ui.transport.PlaybackCommands;
import jiffy.write.export.Export;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.format.FormatWriter.Feature;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;

/** The options of an export. It offers only the formats that the file can become, and greys what a format ignores. */
final class ExportForm extends Form {

    private final ChoiceBox<ExportFormat> format = new ChoiceBox<>("Format");
    private final transient FrameRangeFields range;
    private final JCheckBox filePerClip = new JCheckBox("A file for each clip");
    private final transient LookFields look;
    private final JCheckBox repeat = new JCheckBox("Times in a row");
    private final NumberField repeats = new NumberField("Repeats", 4, 1, ExportTiming.MAX_REPEATS);
    private final ChoiceBox<Direction> direction = new ChoiceBox<>("Direction");
    private final ChoiceBox<Double> speed = new ChoiceBox<>("Export speed");
    private final JCheckBox once = new JCheckBox("Play once");
    private final JCheckBox transparent = new JCheckBox("Transparent index");
    private final NumberField index;
    private final JCheckBox fixedRate = new JCheckBox("Frames a second");
    private final NumberField rate;
    private final JCheckBox recolour = Theme.plain(new JCheckBox());
    private final JCheckBox gameColours = new JCheckBox(Command.GAME_COLOURS.label());
    private final transient SmallerFields size = new SmallerFields();
    private final ExportPreview preview;
    private boolean startedWhole;
    private final transient Animation animation;
    private final transient DecodedFrame shown;
    private final transient PaletteOverrides onScreen;

    ExportForm(DecodedFrame shown, Session session, Component owner) {
        this.shown = shown;
        animation = session.openFile().animation();
        Document document = shown.document();
        PlaybackOptions playback = session.playback;
        onScreen = session.view.overrides(document);
        preview = new ExportPreview(owner);
        range = new FrameRangeFields(shown, playback.range.get());
        Settings.LastExport last = session.preferences.lastExport.get();
        look = new LookFields(session, !document.geometry().shape().equals(PixelShape.SQUARE), this::refresh);
        int ownIndex = document.extras().transparentIndex().orElse(0);
        int firstIndex =
                document.geometry().isIndexed() ? onScreen.transparent().orElse(ownIndex) : 0;
        index = new NumberField("Index", firstIndex, 0, 255);
        Delay delay = playback.fixedDelay.get().orElse(shown.timeline().delay(shown.frame()));
        rate = new NumberField("Rate", 1 / delay.seconds(), 0.01, 1000);
        Arrays.stream(ExportFormat.values())
                .filter(each -> each.refusal(document).isEmpty())
                .forEach(each -> format.addChoice(each.description(), each));
        format.choose(ExportFormat.withId(last.format()));
        direction.addChoice("Forward", Direction.FORWARD);
        direction.addChoice("Reverse", Direction.REVERSE);
        direction.addChoice("Back and forth", Direction.BACK_AND_FORTH);
        direction.choose(playback.direction.get());
        PlaybackCommands.SPEEDS.forEach(each -> speed.addChoice(Wording.decimal(each, 2) + "×", each));
        speed.choose(playback.speed.get());
        once.setSelected(!playback.loop.get());
        transparent.setSelected(onScreen.transparent().isPresent());
        if (!document.geometry().isIndexed()) {
            transparent.setText(
                    String.format("Transparent #%06X", onScreen.transparent().orElse(0)));
        }
        fixedRate.setSelected(playback.fixedDelay.get().isPresent());
        filePerClip.setVisible(shown.timeline().segments().size() > 1);
        filePerClip.addActionListener(event -> {
            if (filePerClip.isSelected() && !range.spansClips(shown.timeline())) {
                range.chooseAll();
            }
        });

        gameColours.setSelected(onScreen.game() != null);
        gameColours.setVisible(document.extras().gameColours() != null);
        ExternalPalette applied = onScreen.replacement();
        recolour.setSelected(applied != null);
        recolour.setVisible(applied != null);
        if (applied != null) {
            recolour.setText(
                    "Colours from " + Widgets.ellipsize(applied.location().displayName(), 30));
        }
        layOut();
        format.addActionListener(event -> startFromFormat(playback.range.get().isPresent()));
        startFromFormat(playback.range.get().isPresent());
        watchControls();
    }

    /** A format that holds clips is for taking a file out and back, so it starts from all of them, as they are stored. */
    private void startFromFormat(boolean hasRange) {
        boolean wholeFile = format().holds(Feature.CLIPS);
        if (wholeFile != startedWhole) {
            startedWhole = wholeFile;
            gameColours.setSelected(onScreen.game() != null && !wholeFile);
            if (wholeFile && !hasRange && !range.isChanged()) {
                range.chooseAll();
            }
        }
    }

    /** Changes to the format that a typed name asks for, if this file can become that. */
    void followExtension(Path target) {
        if (!format().matchesExtension(target)) {
            ExportFormat.ofFile(target).ifPresent(format::choose);
        }
    }

    private void layOut() {
        add(preview, "span, growx");
        row("Format", format, "");
        row("Frames", range.scope, "");
        add(range.from, "skip, split 3, sizegroup number");
        add(new JLabel("to"), "growx 0");
        add(range.to, "sizegroup number");
        add(filePerClip, "skip");
        row("Scale", look.scale, "split 3, growx 0");
        look.addTo(this);
        size.addTo(this);
        row("Play", direction, "split 3");
        add(speed, "growx 0");
        add(once, "gapleft 6");
        Stream.of(repeat, repeats, fixedRate, rate, transparent, index).forEach(this::add);
        add(recolour, "span");
        add(gameColours, "span");
    }

    @Override
    protected void enableControls() {
        boolean pictures = format().holds(Feature.PICTURES);
        Geometry geometry = shown.document().geometry();
        Stream.of(range.scope, range.from, range.to)
                .forEach(control -> control.setEnabled(format().holds(Feature.RANGE)));
        filePerClip.setEnabled(format().holds(Feature.RANGE));

        direction.setEnabled(pictures);

        transparent.setEnabled(format().holds(Feature.TRANSPARENCY));
        gameColours.setEnabled(transparent.isEnabled());
        index.setEnabled(isOn(transparent) && geometry.isIndexed());
        fixedRate.setEnabled(format().holds(Feature.DELAYS));
        speed.setEnabled(fixedRate.isEnabled());
        once.setEnabled(format().holds(Feature.PLAY_ONCE));
        rate.setEnabled(isOn(fixedRate));
        look.showFor(format(), isOn(transparent) || isOn(gameColours) || geometry.masked(), onScreen.game() != null);

        // A format that can say that it loops has no need to repeat its frames.
        offer(format().holds(Feature.SOUND), true, repeat, repeats);
        repeats.setEnabled(isOn(repeat));
        size.showFor(format());
    }

    @Override
    protected String check() {
        if (range.from.isEnabled() && !range.isOrdered()) {
            return "The last frame must not come before the first.";
        }
        try {
            Export export = new Export(animation, format(), options(), Path.of("name." + format().extension()));
            preview.show(export);
            size.offerThinning(export);
            return "";
        } catch (IOException impossible) {
            return Wording.causeOf(impossible);
        }
    }

    ExportFormat format() {
        return format.chosen();
    }

    /** The chosen options. A palette format always takes the palette of the frame on screen. */
    ExportOptions options() {
        int key = index.isEnabled() ? index.intValue() : onScreen.transparent().orElse(0);
        PaletteOverrides overrides = new PaletteOverrides(
                isOn(recolour) ? onScreen.replacement() : null,
                isOn(gameColours) || !format().holds(Feature.CLIPS) ? onScreen.civilisation() : null,
                isOn(transparent) ? OptionalInt.of(key) : OptionalInt.empty(),
                isOn(gameColours) ? shown.document().extras().gameColours() : null);
        if (!format().holds(Feature.RANGE)) {
            return ExportOptions.ofFrame(shown.frame(), overrides);
        }
        ExportTiming timing = new ExportTiming(
                isOn(fixedRate) ? FrameRate.delayOf(rate.number().orElseThrow()) : null,
                speed.isEnabled() ? speed.chosen() : 1,
                direction.isEnabled() ? direction.chosen() : Direction.FORWARD,
                !isOn(once),
                isOn(repeat) ? repeats.intValue() : 1,
                size.every());
        return new ExportOptions(
                range.frames(),
                size.shrink() > 1 ? Math.max(1, look.factor()) : look.factor(),
                isOn(look.trueShape),
                overrides,
                timing,
                isOn(filePerClip),
                look.background(),
                size.shrink());
    }
}
