package jiffy.write.make;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Profile;
import jiffy.read.form.Sprite;
import jiffy.read.format.profile.StandardProfiles;
import jiffy.vga.Framebuffer;
import jiffy.write.make.input.Directions;
import jiffy.write.make.input.Enlargement;
import jiffy.write.make.input.Fit;
import jiffy.write.make.input.InputFiles;
import jiffy.write.make.input.Original;
import jiffy.write.make.input.PictureSequence;
import jiffy.write.make.input.Wanted;
import org.jspecify.annotations.Nullable;

/** Decides the form and the delays of the new file, and refuses what its game could not load. */
final class FormResolver {
    private static final Delay DEFAULT_DELAY = Delay.ofMillis(100);

    private final PictureSequence sequence;
    private final MakeOptions options;
    private final @Nullable Original template;
    private final Set<String> notes;

    FormResolver(PictureSequence sequence, MakeOptions options, @Nullable Original template, Set<String> notes) {
        this.sequence = sequence;
        this.options = options;
        this.template = template;
        this.notes = notes;
    }

    /** What is known of the new file before its inputs are read. */
    static Wanted wantedBy(MakeOptions options, @Nullable Original like) {
        return new Wanted(
                chosenForm(options, like, null).profile(),
                like,
                options.delay(),
                fitFor(options, like, null).orElse(null));
    }

    /** The pictures at the size that is asked for, or the original's or the form's, if they were only stretched from that. */
    static PictureSequence unstretched(
            PictureSequence pictures, MakeOptions options, @Nullable Original like, InputFiles inputs)
            throws IOException {
        FlicForm form = chosenForm(options, like, pictures.original());
        Profile.Size fixed = form.profile().size();
        MakeOptions.Size size = Objects.requireNonNullElse(
                options.size(),
                like == null
                        ? new MakeOptions.Size(fixed.width(), fixed.height(), false)
                        : new MakeOptions.Size(like.width(), like.height(), false));
        return size.width() == 0
                ? pictures
                : Enlargement.unstretched(
                        pictures, new Dimension(size.width(), size.height()), shapeOf(form, size), inputs);
    }

    /** The size that was asked for, with what the form that is known beforehand makes of it. */
    static Optional<Fit> fitFor(MakeOptions options, @Nullable Original like, @Nullable Original source) {
        FlicForm form = chosenForm(options, like, source);
        OptionalInt key = form.profile().colours().blackIsClear()
                ? OptionalInt.of(0)
                : options.colours().key();
        int padding = form.profile().isSprite() ? 0 : key.orElse(0) | Framebuffer.OPAQUE;
        return Optional.ofNullable(options.size())
                .map(size -> new Fit(
                        size.width(), size.height(), size.crop(), shapeOf(form, size), padding, key.isPresent()));
    }

    /**
     * The form that is named, or that of the {@code --like} file. Without either, it is the form that the pictures were
     * exported from, unless the target's extension asks for another.
     */
    private static FlicForm chosenForm(MakeOptions options, @Nullable Original like, @Nullable Original source) {
        Optional<FlicForm> recorded = Optional.ofNullable(source).map(Original::form);
        return options.namedForm()
                .or(() -> Optional.ofNullable(like).map(Original::form))
                .or(() -> recorded.filter(form -> suitsExtension(options, form)))
                .orElseGet(() -> StandardProfiles.formFor(
                        options.extension(), recorded.map(FlicForm::shape).orElse(PixelShape.SQUARE)));
    }

    /** An extension that is not a FLIC's own asks for no form. */
    private static boolean suitsExtension(MakeOptions options, FlicForm form) {
        return !MakeOptions.EXTENSIONS.contains(options.extension())
                || options.extension().equals(form.extension());
    }

    /** A header with no field for it leaves the pixels' shape to the screen mode. */
    private static PixelShape shapeOf(FlicForm form, MakeOptions.Size size) {
        Profile.Layout layout = form.profile().header().layout();
        if (layout != Profile.Layout.FLI && layout != Profile.Layout.SHORT) {
            return form.shape();
        }
        return StandardProfiles.FLI.size().allows(size.width(), size.height())
                ? PixelShape.MODE_13H
                : PixelShape.SQUARE;
    }

    /** The chosen form, checked against the pictures and placed on its canvas. */
    FlicForm form() throws IOException {
        Original source = sequence.original();
        FlicForm form = chosenForm(options, template, source);
        if (options.namedForm().isPresent()) {
            form = placed(form);
        } else if (template != null) {
            if (!suitsExtension(options, form)
                    && !options.extension()
                            .equals(FileNames.extension(
                                    requireNonNull(options.like()).name()))) {
                notes.add("The file is a " + form.profile().description()
                        + " like the original, whatever its extension says.");
            }
        } else if (source != null && source.form().profile().isSprite() && !suitsExtension(options, source.form())) {
            notes.add("A " + form.profile().description()
                    + " has no directions or offset, so the game cannot load it; name it .flc for that.");
        }
        form = options.delay() == null ? form : form.withHabits(form.habits().withOwnSpeed());
        Sprite sprite = form.sprite();
        if (sprite != null) {
            return spriteForm(form, sprite);
        }
        checkPlain(form);
        return form;
    }

    /** A new sprite stands where the one that its pictures came from does, or else in the middle of its canvas. */
    private FlicForm placed(FlicForm named) {
        Sprite canvas = named.sprite();
        Original source = sequence.original();
        if (source != null
                && source.form().profile().equals(named.profile())
                && hasSize(source.width(), source.height())) {
            return source.form();
        }
        if (canvas == null) {
            return named;
        }
        Sprite centred = new Sprite(
                (canvas.canvasWidth() - sequence.width()) / 2,
                (canvas.canvasHeight() - sequence.height()) / 2,
                canvas.canvasWidth(),
                canvas.canvasHeight());
        if (options.offset() == null) {
            notes.add("No offset was given, so the frames are in the middle of the canvas, at " + centred.x() + ","
                    + centred.y() + ".");
        }
        return named.withSprite(centred, named.directions(), named.directionBits());
    }

    /** How to get pictures of another size. */
    private String advice(int width, int height) {
        return options.sizeControl() + " " + width + "x" + height + " fits them";
    }

    /** The file that the new one is to be like, or else the one that its pictures came from. */
    private @Nullable Original original() {
        return template != null ? template : sequence.original();
    }

    private void checkPlain(FlicForm form) throws IOException {
        Profile profile = form.profile();
        if (options.offset() != null) {
            throw new IOException(
                    "Only a game's unit or sprite has an offset, and this is a " + profile.description() + ".");
        }
        Original original = original();
        boolean asOriginal = original != null
                && original.form().profile().equals(profile)
                && hasSize(original.width(), original.height());
        Profile.Size size = profile.size();
        if (!size.allows(sequence.width(), sequence.height()) && !(asOriginal && profile.standard())) {
            throw wrongSize("a " + profile.description() + " must be " + size.width() + "x" + size.height()
                    + (profile.standard() ? "; a FLC can have any size" : "") + ". "
                    + advice(size.width(), size.height()));
        }
        if (size.usualFrames() > 0 && sequence.count() != size.usualFrames()) {
            notes.add("In the game, a " + profile.description() + " has " + size.usualFrames()
                    + " frames, and this has " + sequence.count() + ".");
        }
        if (template != null && !asOriginal) {
            notes.add("The pictures are " + size() + " and the original " + template.width() + "x" + template.height()
                    + ", which its game may insist on. " + advice(template.width(), template.height()) + ".");
        }
        if (sequence.clips().size() > 1) {
            notes.add("A " + profile.description() + " has no clips, so the input's clips or tags are joined into one."
                    + (Directions.areNamesOf(sequence.clips())
                            ? " To keep the directions, choose a unit's form, or make it like a unit."
                            : ""));
        }
    }

    private FlicForm spriteForm(FlicForm form, Sprite old) throws IOException {
        int directions = form.directions();
        if (sequence.count() % directions != 0) {
            throw new IOException(sequence.name() + " has " + Wording.count(sequence.count(), "picture") + ", which "
                    + directions + " directions do not divide.");
        }
        int each = sequence.count() / directions;
        for (Clip tag : sequence.clips().size() == directions ? sequence.clips() : List.<Clip>of()) {
            if (tag.frameCount() != each) {
                throw new IOException("In " + sequence.name() + ", " + SafeText.of(tag.name()) + " has "
                        + Wording.count(tag.frameCount(), "frame") + ", but each of the " + directions
                        + " directions must have " + each + ".");
            }
        }
        Point place = Objects.requireNonNullElse(sequence.place(), new Point(old.x(), old.y()));
        MakeOptions.Offset at = Objects.requireNonNullElse(options.offset(), new MakeOptions.Offset(place.x, place.y));
        Optional<String> wayToOldSize = Optional.ofNullable(original())
                .filter(any -> options.namedForm().isEmpty() && sequence.place() == null)
                .filter(original -> !hasSize(original.width(), original.height()))
                .map(original -> ". " + advice(original.width(), original.height()));
        String canvas = old.canvasWidth() + "x" + old.canvasHeight();
        if (sequence.width() > old.canvasWidth() || sequence.height() > old.canvasHeight()) {
            throw wrongSize("a " + form.profile().description() + " can be at most " + canvas
                    + (template == null ? "" : ". " + advice(template.width(), template.height())));
        }
        if (!new Rectangle(old.canvasWidth(), old.canvasHeight())
                .contains(at.x(), at.y(), sequence.width(), sequence.height())) {
            if ((template != null && wayToOldSize.isPresent()) || options.offset() != null) {
                throw wrongSize("at the offset " + at.x() + "," + at.y() + " that passes the edge of the " + canvas
                        + " canvas" + wayToOldSize.orElse(""));
            }
            notes.add((wayToOldSize.isPresent() ? "The" : "Like the original, the") + " frames pass the edge of the "
                    + canvas + " canvas.");
        }
        if (wayToOldSize.isPresent() && options.offset() == null) {
            notes.add("The pictures are not of the original's size but keep its offset, " + at.x() + "," + at.y()
                    + ", so the unit may stand elsewhere" + wayToOldSize.get() + ".");
        }
        List<Integer> usual = form.profile().size().usualDirections();
        if (!usual.isEmpty() && !usual.contains(directions)) {
            notes.add("The game's own units have "
                    + usual.stream().map(String::valueOf).collect(Collectors.joining(" or "))
                    + " directions, and this has " + directions + ".");
        }
        return form.withSprite(
                new Sprite(at.x(), at.y(), old.canvasWidth(), old.canvasHeight()), directions, form.directionBits());
    }

    private boolean hasSize(int width, int height) {
        return sequence.width() == width && sequence.height() == height;
    }

    private String size() {
        return sequence.width() + "x" + sequence.height();
    }

    private IOException wrongSize(String rule) {
        return new IOException("The frames of " + sequence.name() + " are " + size() + ", and " + rule + ".");
    }

    List<Delay> delays() {
        int count = sequence.count();
        if (options.delay() != null) {
            return Collections.nCopies(count, options.delay());
        }
        if (template != null) {
            List<Delay> delays = template.delays();
            if (!sequence.exported().frames().isEmpty()) {
                return sequence.exported().frames().stream().map(delays::get).toList();
            }
            if (delays.size() != count && !delays.stream().allMatch(delays.get(0)::equals)) {
                notes.add("The original has " + delays.size() + " frames and this has " + count
                        + ", so its delays were taken in order"
                        + (count > delays.size() ? ", and the last repeated." : "."));
            }
            return IntStream.range(0, count)
                    .mapToObj(frame -> delays.get(Math.min(frame, delays.size() - 1)))
                    .toList();
        }
        if (sequence.delays().isEmpty() && count > 1) {
            notes.add("No frame rate was given, so it plays at 10 frames a second.");
        }
        return sequence.delays().isEmpty() ? Collections.nCopies(count, DEFAULT_DELAY) : sequence.delays();
    }
}
