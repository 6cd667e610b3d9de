package jiffy.write.make;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import jiffy.files.location.Location;
import jiffy.model.Delay;
import jiffy.read.form.FlicForm;
import jiffy.read.format.Formats;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/**
 * How to make a FLIC.
 *
 * @param extension asks for a standard form if it is one of {@link #EXTENSIONS}
 * @param like the file whose form to take
 * @param form a game's form, by one of {@link Formats#namedForms}' names
 * @param delay every frame's, in place of any other
 * @param offset a sprite's place on its canvas
 * @param sizeControl what the user knows {@code size} as, for advice
 */
public record MakeOptions(
        String extension,
        @Nullable Location like,
        @Nullable String form,
        @Nullable Delay delay,
        Colours colours,
        @Nullable Offset offset,
        @Nullable Size size,
        String sizeControl) {
    public static final List<String> EXTENSIONS = List.of("flc", "fli", "flh", "flt");

    /** The top left corner of the frames. */
    public record Offset(int x, int y) {}

    /** A size for the frames, which the pictures are fitted inside or cropped to. */
    public record Size(int width, int height, boolean crop) {}

    /**
     * How to choose colours.
     *
     * @param palette the only colours to use
     * @param count how many of the palette's entries may be used, from the first
     * @param key the {@code 0xRRGGBB} that a game treats as clear
     */
    public record Colours(@Nullable Location palette, boolean dither, int count, OptionalInt key) {
        public static final Colours FREE = new Colours(null, false, Palettes.SIZE, OptionalInt.empty());

        boolean isLimited() {
            return count < Palettes.SIZE || key.isPresent();
        }
    }

    /** Nothing is asked for but a form: an extension's, an original's, or with neither the one that the pictures record. */
    public static MakeOptions of(String extension, @Nullable Location like) {
        return new MakeOptions(extension, like, null, null, Colours.FREE, null, null, "Resizing to");
    }

    public MakeOptions withExtension(String other) {
        return new MakeOptions(other, like, form, delay, colours, offset, size, sizeControl);
    }

    /** The form that is asked for by name. */
    public Optional<FlicForm> namedForm() {
        return Optional.ofNullable(form).map(Formats.namedForms()::get);
    }
}
