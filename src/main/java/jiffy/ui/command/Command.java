package jiffy.ui.command;

import java.util.ArrayList;
import java.util.List;
import javax.swing.KeyStroke;
import jiffy.io.Platform;

/** Everything that the user can ask for by name. In a shortcut, {@code menu} is Ctrl, or Command on a Mac. */
public enum Command {
    OPEN(Group.FILES, "Open…", "menu O"),
    OPEN_FOLDER(Group.FILES, "Open Folder…", "menu shift O"),
    BROWSE(Group.FILES, "Browse This Folder", "menu B"),
    PREVIOUS_FILE(Group.FILES, "Previous File", "PAGE_UP"),
    NEXT_FILE(Group.FILES, "Next File", "PAGE_DOWN"),
    PLAY_ON(Group.FILES, "Play On to the Next File", "shift L"),
    RELOAD(Group.FILES, "Reload", "F5", "menu R"),
    EXPORT(Group.FILES, "Export…", "menu E"),
    EXTRACT(Group.FILES, "Extract FLICs…"),
    CATALOGUE(Group.FILES, "Catalogue This Folder…"),
    REPAINT(Group.FILES, "Repaint", "menu shift E"),
    SAVE_DRAFT(Group.FILES, "Save the Changes…"),
    PAINT_AGAIN(Group.FILES, "Open in the Paint Program"),
    CHOOSE_PAINT_PROGRAM(Group.FILES, "Choose a Paint Program…"),
    DEFAULT_PAINT_PROGRAM(Group.FILES, "Use the System's Default Program"),
    TRUE_COLOUR_SHEET(Group.FILES, "Start Afresh on a True-Colour Sheet"),
    SHOW_REPAINT_FOLDER(Group.FILES, "Show in Folder"),
    END_DRAFT(Group.FILES, "Close the Edit or Repaint"),
    MAKE(Group.FILES, "Make FLIC…", "menu shift M"),
    SAVE_FRAME(Group.FILES, "Save Frame as PNG…", "menu S"),
    COPY_FRAME(Group.FILES, "Copy Frame", "menu C"),
    SAVE_PALETTE(Group.FILES, "Save Palette…", "menu shift S"),
    COPY_COLOUR(Group.FILES, "Copy Colour", "menu shift C"),
    REGISTER(Group.FILES, "Open FLIC Files with Jiffy"),

    CLOSE(Group.FILES, "Close", "menu W"),
    QUIT(Group.FILES, "Quit", "menu Q"),

    UNDO(Group.EDIT, "Undo", "menu Z"),
    REDO(Group.EDIT, "Redo", "menu Y", "menu shift Z"),
    FILMSTRIP(Group.EDIT, "Edit in a Filmstrip"),
    DELETE_FRAMES(Group.EDIT, "Delete Frames", "DELETE"),
    KEEP_FRAMES(Group.EDIT, "Keep Only These Frames"),
    DUPLICATE_FRAMES(Group.EDIT, "Duplicate Frames", "menu D"),
    REVERSE_FRAMES(Group.EDIT, "Reverse Frames"),
    THIN_FRAMES(Group.EDIT, "Every Nth Frame…"),
    DELAY(Group.EDIT, "Delay…", "menu T"),
    INSERT_BEFORE(Group.EDIT, "Insert a File Before…"),
    INSERT_AFTER(Group.EDIT, "Insert a File After…"),
    CROP(Group.EDIT, "Crop", "menu K"),
    EDIT_COLOUR(Group.EDIT, "Colour or Tint…"),
    KEEP_COLOURS(Group.EDIT, "Keep These Colours"),
    PALETTE_FROM_FILE(Group.EDIT, "Palette from File…"),
    FADE_IN(Group.EDIT, "Fade In"),
    FADE_OUT(Group.EDIT, "Fade Out"),

    PLAY(Group.PLAYBACK, "Play or Pause", "SPACE"),
    PREVIOUS_FRAME(Group.PLAYBACK, "Previous Frame", "LEFT"),
    NEXT_FRAME(Group.PLAYBACK, "Next Frame", "RIGHT"),
    BACK_TEN(Group.PLAYBACK, "Back 10 Frames", "shift LEFT"),
    FORWARD_TEN(Group.PLAYBACK, "Forward 10 Frames", "shift RIGHT"),
    BACK_TENTH(Group.PLAYBACK, "Back a Tenth", "menu LEFT"),
    FORWARD_TENTH(Group.PLAYBACK, "Forward a Tenth", "menu RIGHT"),
    FIRST_FRAME(Group.PLAYBACK, "First Frame", "HOME"),
    LAST_FRAME(Group.PLAYBACK, "Last Frame", "END"),
    GO_TO_FRAME(Group.PLAYBACK, "Go to Frame…", "G", "menu G"),
    NEXT_CLIP(Group.PLAYBACK, "Next Clip", "C"),
    PREVIOUS_CLIP(Group.PLAYBACK, "Previous Clip", "shift C"),
    LOOP(Group.PLAYBACK, "Loop", "L"),
    REVERSE(Group.PLAYBACK, "Reverse", "R"),
    BACK_AND_FORTH(Group.PLAYBACK, "Back and Forth", "shift R"),
    RANGE_START(Group.PLAYBACK, "Start Range Here (A)", "A"),
    RANGE_END(Group.PLAYBACK, "End Range Here (B)", "B"),
    CLEAR_RANGE(Group.PLAYBACK, "Clear Range", "X"),
    SLOWER(Group.PLAYBACK, "Slower", "COMMA"),
    FASTER(Group.PLAYBACK, "Faster", "PERIOD"),
    NORMAL_SPEED(Group.PLAYBACK, "Normal Speed", "N"),
    FIXED_RATE(Group.PLAYBACK, "Fixed Frame Rate…", "shift F"),
    MUTE(Group.PLAYBACK, "Mute", "M"),
    SOUND_BESIDE(Group.PLAYBACK, "Sound From the WAV Beside It"),
    SOUND_FILE(Group.PLAYBACK, "Sound From File…"),

    PALETTE(Group.VIEW, "Palette", "P"),
    PALETTE_MARKS(Group.VIEW, "Mark Unused and Changed Colours", "shift P"),
    INSPECTOR(Group.VIEW, "Inspector", "I"),
    CHANGES(Group.VIEW, "Changed Pixels", "D"),
    SHOW_ORIGINAL(Group.VIEW, "Original or Changed", "Y"),
    DIFFERENCES(Group.VIEW, "Differences from the Original", "shift D"),
    ZOOM_IN(Group.VIEW, "Zoom In", "menu EQUALS", "menu PLUS", "menu ADD", "menu shift EQUALS"),
    ZOOM_OUT(Group.VIEW, "Zoom Out", "menu MINUS", "menu SUBTRACT"),
    ZOOM_FIT(Group.VIEW, "Fit to Window", "menu 0", "menu NUMPAD0"),
    ZOOM_ACTUAL(Group.VIEW, "Actual Size", "menu 1", "menu NUMPAD1"),
    SQUARE_PIXELS(Group.VIEW, "Square Pixels", "S"),
    SIZE_WINDOW(Group.VIEW, "Size Window to Picture", "W"),
    FULL_SCREEN(Group.VIEW, "Full Screen", "F11", "F"),
    NEXT_OVERLAY(Group.VIEW, "Next Overlay", "O"),
    TRANSPARENT(Group.VIEW, "Make Colour Transparent", "T"),
    OWN_TRANSPARENCY(Group.VIEW, "Use the File's Own Transparency"),
    OPAQUE(Group.VIEW, "No Transparent Colour", "shift T"),
    GAME_COLOURS(Group.VIEW, "Draw as the Game Does", "K"),
    ALL_DIRECTIONS(Group.VIEW, "All Directions", "V"),
    FULL_CANVAS(Group.VIEW, "On the Full Canvas", "shift V"),
    NEXT_CIVILISATION(Group.VIEW, "Next Civilisation", "shift K"),
    CIVILISATION_FILE(Group.VIEW, "Civilisation from a PCX…"),
    CIVILISATION_COLOUR(Group.VIEW, "Civilisation in Any Colour…"),
    CHECKERBOARD(Group.VIEW, "Over a Checkerboard"),
    BACKDROP_COLOUR(Group.VIEW, "Over a Colour…"),
    APPLY_PALETTE(Group.VIEW, "Apply Palette…"),
    REMOVE_PALETTE(Group.VIEW, "Remove Applied Palette"),
    LIGHT_THEME(Group.VIEW, "Light Theme"),
    BACK(Group.VIEW, "Deselect or Go Back", "ESCAPE"),
    SHORTCUTS(Group.VIEW, "Keys and Mouse", "F1"),
    ABOUT(Group.VIEW, "About Jiffy");

    /** The column of the help sheet. */
    public enum Group {
        FILES,
        EDIT,
        PLAYBACK,
        VIEW
    }

    private final Group group;
    private final String label;
    private final String keys;

    Command(Group group, String label, String... keys) {
        this.group = group;
        this.label = label;
        this.keys = String.join(",", keys);
    }

    public Group group() {
        return group;
    }

    public String label() {
        return label;
    }

    /** Its shortcuts; the first is the one that is shown. */
    public List<KeyStroke> keys() {
        String menu = Platform.current() == Platform.MAC ? "meta" : "ctrl";
        List<KeyStroke> strokes = new ArrayList<>();
        for (String key : keys.isEmpty() ? new String[0] : keys.split(",", -1)) {
            strokes.add(KeyStroke.getKeyStroke(key.replace("menu", menu)));
        }
        return strokes;
    }

    /** The first shortcut in words; empty if there is none. */
    String keyText() {
        return keys.isEmpty() ? "" : KeyNames.of(keys().get(0));
    }

    /** Every shortcut in words. Shift+= is left out, since it is only how some keyboards type +. */
    List<String> keyTexts() {
        return keys().stream()
                .map(KeyNames::of)
                .filter(text -> !text.endsWith("Shift+="))
                .distinct()
                .map(text -> text.equals(",") ? ", (comma)" : text.equals(".") ? ". (full stop)" : text)
                .toList();
    }
}
