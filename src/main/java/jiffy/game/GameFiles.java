package jiffy.game;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongFunction;
import jiffy.engine.Animation;
import jiffy.files.archive.EntryLocation;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.Fact;
import jiffy.read.document.IndexScope;
import jiffy.read.form.GameColours;
import jiffy.read.format.Formats;
import org.jspecify.annotations.Nullable;

/** Opens a file together with those that belong to it. The window and the commands open everything through this. */
public final class GameFiles {
    private static final int MAX_SHADOW_BYTES = 16 << 20;

    private GameFiles() {}

    /** Reads an address such as {@code Pike.ini!/RUN} as an action, and leaves any other location as it is. */
    public static Location resolve(Location location) {
        return location instanceof EntryLocation entry
                        && FileNames.extension(entry.container().name()).equals("ini")
                ? new ActionLocation(entry.container(), entry.entry().toUpperCase(Locale.ROOT))
                : location;
    }

    /** Whether a file opens by itself. Any other can only be searched as a container. */
    public static boolean canOpenDirectly(Location location) throws IOException {
        try (ByteSource source = location.open()) {
            return Formats.canRead(source, location.name())
                    || isAction(location)
                    || UnitIni.read(location).isPresent();
        }
    }

    /** {@code scopeFor} chooses by the file's length how much of it to index; a sprite is always indexed whole. */
    public static Animation open(Location location, LongFunction<IndexScope> scopeFor, SpriteView view)
            throws IOException {
        return Animation.remembering(location, () -> openWithCompanions(location, location, scopeFor, view));
    }

    /** Opens another FLIC as if it lay at a location, so that it has that one's sound and shadow. */
    public static Animation openInPlaceOf(Location location, Location substitute, SpriteView view) throws IOException {
        return Animation.remembering(
                location, () -> openWithCompanions(location, substitute, length -> IndexScope.WHOLE_FILE, view));
    }

    /** The file that holds a location's frames: for an action, the FLC that its INI names. */
    public static Location animationOf(Location location) throws IOException {
        return location instanceof ActionLocation action ? action.animation() : location;
    }

    /** Opens and closes a file and those that belong to it, so that they count as inputs before any is replaced. */
    public static void protect(Location location, SpriteView view, WritePolicy policy) {
        location.file().ifPresent(policy::protect);
        // What belongs to an archive's entry lies in the same archive.
        if (location.innerPath().isEmpty() || isAction(location)) {
            try {
                policy.guard(() -> open(location, length -> IndexScope.FIRST_FRAME, view))
                        .close();
            } catch (IOException refused) {
                // It is reported when its turn comes.
            }
        }
    }

    private static Animation openWithCompanions(
            Location location, Location content, LongFunction<IndexScope> scopeFor, SpriteView view)
            throws IOException {
        Optional<UnitIni> unit = UnitIni.read(location);
        if (unit.isPresent()) {
            return Animation.of(ByteSource.of(new byte[0]), unit.get().toDocument());
        }
        ByteSource source = content.open();
        Animation stored = Animation.open(source, location.name(), scopeFor.apply(source.length()));
        if (!isAlwaysIndexed(location, stored.document())) {
            return stored;
        }
        try (stored;
                Animation whole = stored.indexWhole(location.name());
                Animation withSound = whole.shareAs(withSound(whole.document(), location))) {
            return compose(withSound, view.shadow() ? shadowOf(withSound, location) : null, view);
        }
    }

    /** Takes over an edit, and lays it out if it is a sprite. A shadow file's frames would not suit it, so it has none. */
    public static Animation layOut(Animation edit, SpriteView view) throws IOException {
        try (edit) {
            return compose(edit, null, view);
        }
    }

    private static Animation compose(Animation stored, @Nullable Animation shadow, SpriteView view) throws IOException {
        boolean composed = stored.document().extras().sprite() != null
                && (shadow != null || view.allDirections() || view.fullCanvas());
        return composed ? stored.shareAs(new SpriteComposer(stored, shadow, view).toDocument()) : stored.share();
    }

    public static Animation open(Location location, SpriteView view) throws IOException {
        return open(location, length -> IndexScope.WHOLE_FILE, view);
    }

    /** Whether {@link #open} indexes a file whole whatever scope is asked for, since others are joined to it. */
    public static boolean isAlwaysIndexed(Location location, Document document) {
        return document.extras().sprite() != null || isAction(location);
    }

    private static boolean isAction(Location location) {
        return location instanceof ActionLocation;
    }

    /** An action's sound starts with each direction. */
    private static Document withSound(Document document, Location location) throws IOException {
        String name = location instanceof ActionLocation action ? action.entry().sound() : "";
        if (name.isEmpty()) {
            return document;
        }
        Document named = document.withFact(new Fact("soundFile", "Sound file", name));
        try {
            if (FileNames.extension(name).equals("amb")) {
                throw new RefusedFileException("It is an AMB, a schedule of other sounds, which Jiffy does not play.");
            }
            return named.withSound(WavFile.read(
                    UnitIni.find(location, name).orElseThrow(() -> new RefusedFileException("It is missing."))));
        } catch (IOException unplayable) {
            document.problems().note("The action's sound, " + name + ", is left out. " + Wording.causeOf(unplayable));
            return named;
        }
    }

    /** The shadow is held in memory, so that it needs no closing. */
    private static @Nullable Animation shadowOf(Animation sprite, Location location) {
        GameColours colours = sprite.document().extras().gameColours();
        if (colours == null || colours.shadowFile() == null) {
            return null;
        }
        String name = FileNames.stem(location.name()) + colours.shadowFile().ending();
        try {
            Optional<Location> file = location.findRelative(name);
            if (file.isEmpty()) {
                return null;
            }
            try (ByteSource source = file.get().open()) {
                Animation shadow =
                        Animation.open(ByteSource.of(source.read(0, MAX_SHADOW_BYTES)), name, IndexScope.WHOLE_FILE);
                if (shadow.document().extras().sprite() == null
                        || shadow.timeline().clips().size()
                                != sprite.timeline().clips().size()) {
                    throw new RefusedFileException("It does not have the same views.");
                }
                return shadow;
            }
        } catch (IOException unusable) {
            sprite.document()
                    .problems()
                    .note("The shadow, " + SafeText.of(name) + ", is not drawn. " + Wording.causeOf(unusable));
            return null;
        }
    }
}
