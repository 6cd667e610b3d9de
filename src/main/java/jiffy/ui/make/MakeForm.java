package jiffy.ui.make;

import java.awt.Component;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.io.text.FileNames;
import jiffy.io.text.NaturalOrder;
import jiffy.model.PixelShape;
import jiffy.play.playback.FrameRate;
import jiffy.read.document.Document;
import jiffy.read.document.Kind;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Profile;
import jiffy.read.form.Sprite;
import jiffy.read.format.Formats;
import jiffy.read.format.profile.StandardProfiles;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.ChoiceBox;
import jiffy.ui.look.Form;
import jiffy.ui.look.NumberField;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Session;
import jiffy.write.make.MakeOptions;
import org.jspecify.annotations.Nullable;

/** The inputs and options of a new FLIC. */
final class MakeForm extends Form {
    private static final int NAME_LENGTH = 34;
    private static final int MAX_OFFSET = 479;
    private static final int MAX_SIDE = 4096;

    private final transient Prompts prompts;
    private final JLabel chosen = Widgets.named("Chosen pictures", new JLabel("None yet"));
    private final ChoiceBox<Target> target = new ChoiceBox<>("Kind of FLIC");
    private final JCheckBox fixedRate = new JCheckBox("Frames a second");
    private final NumberField rate = new NumberField("Rate", 10, 0.01, 1000);
    private final JCheckBox resize = new JCheckBox("Fit to");
    private final NumberField frameWidth = new NumberField("Width", 320, 1, MAX_SIDE);
    private final NumberField frameHeight = new NumberField("Height", 200, 1, MAX_SIDE);
    private final JCheckBox crop = new JCheckBox("Crop");
    private final transient ColourFields colours;
    private final JCheckBox move = new JCheckBox("A unit's offset");
    private final NumberField left = new NumberField("Left", 0, 0, MAX_OFFSET);
    private final NumberField top = new NumberField("Top", 0, 0, MAX_OFFSET);
    private final MakePreview preview;
    private boolean isSprite;
    private transient Optional<FlicForm> madeForm = Optional.empty();
    private transient List<Path> sources = List.of();
    private transient @Nullable Path folder;

    /**
     * What to make: a standard FLIC with this extension, a file like an original, or a game's form by its name. With none
     * of these, it is the form that a sprite sheet's JSON records.
     */
    private record Target(
            String extension,
            @Nullable Location like,
            @Nullable String form) {
        Target(String extension, @Nullable Location like) {
            this(extension, like, null);
        }

        /** Empty where it depends on the inputs. */
        Optional<FlicForm> known() {
            return Optional.ofNullable(form)
                    .map(Formats.namedForms()::get)
                    .or(() -> Optional.of(StandardProfiles.formFor(extension, PixelShape.SQUARE))
                            .filter(any -> !extension.isEmpty()));
        }
    }

    MakeForm(Session session, Prompts prompts, Component owner) {
        this.prompts = prompts;
        preview = new MakePreview(owner, this::refresh);
        // Pictures come back from where they were exported to.
        Path exported = session.preferences.lastExport.get().folder();
        folder = exported != null ? exported : session.folder();
        target.addChoice("What a sheet came from, or else a FLC", new Target("", null));
        target.addChoice("FLI (320×200)", new Target("fli", null));
        target.addChoice("FLH (high colour)", new Target("flh", null));
        target.addChoice("FLT (true colour)", new Target("flt", null));
        if (session.has(file -> file.document().kind() == Kind.ANIMATION)) {
            addOriginal(session.openFile().location());
        }
        Formats.namedForms()
                .forEach((name, form) -> target.addChoice(form.profile().description(), new Target("", null, name)));
        target.addActionListener(event -> target.chosen()
                .known()
                .map(form -> form.profile().size())
                .filter(size -> size.width() > 0)
                .ifPresent(this::fitTo));
        colours = new ColourFields(() -> prompts.fileToOpen("Palette", folder, List.of()), this::refresh);

        add(preview, "span, growx");
        row("Pictures", chosen, "");
        String title = "Pictures, a GIF, a Video, a FLIC, a Sheet's JSON or a Storyboard";
        add(Widgets.button("Choose Files…", () -> setSources(prompts.filesToOpen(title, folder))), "skip, split 2");
        add(Widgets.button("Choose Folder…", this::chooseFolder));
        row("Make", target, "gaptop 8");
        add(Widgets.button("Like Another File…", this::chooseOriginal), "skip, growx 0");
        add(fixedRate, "gaptop 8");
        add(rate);
        add(resize);
        add(frameWidth, "split 3, wmin 70");
        add(frameHeight, "wmin 70");
        add(crop, "growx 0");
        add(move);
        add(left, "split 2");
        add(top);
        colours.addTo(this);
        watchControls();
    }

    /** A form that has only one size gets it. */
    private void fitTo(Profile.Size size) {
        frameWidth.setValue(size.width());
        frameHeight.setValue(size.height());
        resize.setSelected(true);
    }

    private void chooseFolder() {
        prompts.folderToOpen("Folder of Pictures", folder).map(List::of).ifPresent(this::setSources);
    }

    private void chooseOriginal() {
        prompts.fileToOpen("The Original", folder, List.of())
                .ifPresent(file -> target.choose(addOriginal(new DiskLocation(file))));
    }

    private Target addOriginal(Location original) {
        Target like = new Target("", original);
        target.addChoice("Like " + Widgets.ellipsize(original.displayName(), NAME_LENGTH), like);
        return like;
    }

    void setSources(List<Path> files) {
        if (!files.isEmpty()) {
            sources = files.stream()
                    .sorted(Comparator.comparing(FileNames::name, NaturalOrder::compare))
                    .toList();
            folder = FileNames.folderOf(sources.get(0));
            chosen.setText(Widgets.ellipsize(FileNames.summary(sources), NAME_LENGTH + 8));
            preview.forget();
            refresh();
        }
    }

    @Override
    protected void enableControls() {
        Optional<FlicForm> known = target.chosen().known();
        rate.setEnabled(isOn(fixedRate));
        preview.result().ifPresent(this::takeOffsetFrom);
        boolean sprite = known.map(form -> form.profile().isSprite()).orElse(isSprite);
        offer(sprite, true, move, left, top);
        Stream.of(left, top).forEach(field -> field.setEnabled(isOn(move)));
        Stream.of(frameWidth, frameHeight, crop).forEach(field -> field.setEnabled(isOn(resize)));
        colours.showFor(known.or(() -> madeForm));
    }

    private void takeOffsetFrom(Document made) {
        Sprite sprite = made.extras().sprite();
        isSprite = sprite != null;
        madeForm = preview.form();
        if (sprite != null && !move.isSelected()) {
            left.setValue(Math.max(0, sprite.x()));
            top.setValue(Math.max(0, sprite.y()));
        }
    }

    @Override
    protected String check() {
        preview.request(sources, options());
        return preview.error();
    }

    @Override
    protected boolean isComplete() {
        return preview.result().isPresent();
    }

    void close() {
        preview.close();
    }

    List<Path> sources() {
        return sources;
    }

    /** The options, whose extension is empty unless a standard form was chosen. */
    MakeOptions options() {
        return new MakeOptions(
                target.chosen().extension(),
                target.chosen().like(),
                target.chosen().form(),
                isOn(fixedRate) ? FrameRate.delayOf(rate.number().orElseThrow()) : null,
                colours.chosen(),
                isOn(move) ? new MakeOptions.Offset(left.intValue(), top.intValue()) : null,
                isOn(resize) ? new MakeOptions.Size(frameWidth.intValue(), frameHeight.intValue(), isOn(crop)) : null,
                "Ticking \"Fit to\" with");
    }
}
