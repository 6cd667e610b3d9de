package jiffy.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import jiffy.engine.ExternalPalette;
import jiffy.files.disk.Locations;
import jiffy.game.CivColours;
import jiffy.game.SpriteView;
import jiffy.io.text.Wording;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Document;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code export} that change colours. */
final class ColourOptions {
    @Option(names = "--transparent", paramLabel = "INDEX", description = "Make this palette index transparent.")
    private @Nullable Integer index;

    @Option(
            names = {"--transparent-colour", "--transparent-color"},
            paramLabel = "RRGGBB",
            description = "Make this colour transparent, in a file that has no palette.")
    private @Nullable String colour;

    @Option(
            names = {"--game-colours", "--game-colors"},
            description = "Draw a sprite as its game does: background, shadow and smoke.")
    private boolean gameColours;

    @Option(
            names = {"--civ-colours", "--civ-colors"},
            paramLabel = "FILE",
            description = "Give a Civilization III unit the colours of a PCX such as ntp01.pcx, or of #RRGGBB.")
    private @Nullable String civilisationFile;

    @Option(
            names = "--palette",
            paramLabel = "FILE",
            description = "Use the colours of this palette or indexed picture instead of the file's.")
    private @Nullable String paletteFile;

    @Option(
            names = "--background",
            paramLabel = "RRGGBB",
            description = "Draw the frames over this colour, and a sprite as its game does.")
    private @Nullable String background;

    private @Nullable ExternalPalette palette;
    private @Nullable CivColours civilisation;

    /** Checks the flags and reads the files that they name; false if one was refused, which has then been printed. */
    boolean load(FileCommand command) {
        if (index != null && (index < 0 || index >= Palettes.SIZE)) {
            throw command.usageError("--transparent must be an index from 0 to 255");
        }
        parseColour("--transparent-colour", colour, command::usageError);
        parseColour("--background", background, command::usageError);
        gameColours |= background != null;
        Terminal terminal = command.terminal;
        String reading = paletteFile;
        try {
            palette = paletteFile == null ? null : ExternalPalette.read(Locations.parse(paletteFile, terminal.in()));
            Stream.ofNullable(palette)
                    .flatMap(read -> read.notes().stream())
                    .forEach(note -> terminal.printError(paletteFile + ": " + note));
            reading = civilisationFile;
            if (civilisationFile != null) {
                civilisation = civilisationFile.matches("#\\p{XDigit}{6}")
                        ? CivColours.of(rgb(civilisationFile))
                        : CivColours.read(Locations.parse(civilisationFile, terminal.in()));
            }
            return true;
        } catch (IOException refused) {
            terminal.printError(reading + ": " + Wording.causeOf(refused));
            return false;
        }
    }

    /** The {@code 0xRRGGBB} that a flag gives, if it is there. */
    static OptionalInt parseColour(String flag, @Nullable String hex, Function<String, RuntimeException> usageError) {
        if (hex != null && !hex.matches("#?\\p{XDigit}{6}")) {
            throw usageError.apply(flag + " must be six hex digits, such as 000000");
        }
        return hex == null ? OptionalInt.empty() : OptionalInt.of(rgb(hex));
    }

    OptionalInt background() {
        return background == null ? OptionalInt.empty() : OptionalInt.of(rgb(background));
    }

    private static int rgb(String hex) {
        return Integer.parseInt(hex.replace("#", ""), 16);
    }

    SpriteView view() {
        return new SpriteView(gameColours, false, false);
    }

    /** @param notes is told of a flag that does not apply to this file */
    PaletteOverrides overridesFor(Document document, List<String> notes) throws IOException {
        boolean indexed = document.geometry().isIndexed();
        if (indexed ? colour != null && index == null : index != null && colour == null) {
            throw new IOException(
                    indexed
                            ? "The file has a palette, so give --transparent with an index."
                            : "The file has no palette, so no index can be transparent; give --transparent-colour.");
        }
        boolean isUnit = document.extras().takesCivilisationColours();
        if (civilisation != null && !isUnit) {
            notes.add("This is no Civilization III unit, so --civ-colours does not apply.");
        }
        PaletteOverrides game = gameColours ? PaletteOverrides.asInGame(document) : PaletteOverrides.AS_STORED;
        Integer chosen = indexed ? index : colour == null ? null : (Integer) rgb(colour);
        return new PaletteOverrides(
                palette,
                isUnit ? civilisation : null,
                chosen == null ? game.transparent() : OptionalInt.of(chosen),
                game.game());
    }
}
