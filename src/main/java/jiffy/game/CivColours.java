package jiffy.game;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import jiffy.engine.ExternalPalette;
import jiffy.files.location.Location;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/**
 * A civilisation's colours, which replace the first 64 entries of a Civilization III unit's palette.
 *
 * @param swatch the colour that stands for it, as {@code 0xFFRRGGBB}
 * @param file where its entries come from; empty if they are derived from the swatch
 */
public record CivColours(String name, int swatch, Optional<ExternalPalette> file) {
    public static final int ENTRIES = 64;
    private static final int RAMP = 16;
    private static final int SWATCH_ENTRY = 6;
    private static final int GAME_FILES = 32;

    public static CivColours read(Location location) throws IOException {
        ExternalPalette palette = ExternalPalette.read(location);
        return new CivColours(location.displayName(), palette.colour(SWATCH_ENTRY), Optional.of(palette));
    }

    public static CivColours of(int rgb) {
        return new CivColours(String.format("#%06X", rgb & 0xFFFFFF), rgb | Framebuffer.OPAQUE, Optional.empty());
    }

    /**
     * The game's own civilisation palettes, from the folder {@code ../Palettes} beside a unit's. Missing and unreadable
     * ones are left out.
     */
    public static List<CivColours> near(Location unit) {
        List<CivColours> found = new ArrayList<>();
        for (int number = 0; number < GAME_FILES; number++) {
            try {
                Optional<Location> file =
                        unit.findRelative(String.format(Locale.ROOT, "../Palettes/ntp%02d.pcx", number));
                if (file.isPresent()) {
                    found.add(read(file.get()));
                }
            } catch (IOException unreadable) {
                // The others may still be good.
            }
        }
        return found;
    }

    /**
     * As in the game's files, 0 to 15 run from light to dark, the even entries after them are tinted, and the odd ones
     * are neutral.
     */
    public void applyTo(int[] palette) {
        if (file.isPresent()) {
            file.get().applyTo(palette, ENTRIES);
            return;
        }
        for (int entry = 0; entry < RAMP; entry++) {
            palette[entry] = entry < SWATCH_ENTRY
                    ? mix(swatch, 0xFFFFFF, (SWATCH_ENTRY - entry) / 8.0)
                    : mix(swatch, 0, (entry - SWATCH_ENTRY) / 11.0);
        }
        float[] wanted = hsb(swatch);
        for (int entry = RAMP; entry < ENTRIES; entry += 2) {
            float[] stored = hsb(palette[entry]);
            palette[entry] = Color.HSBtoRGB(wanted[0], stored[1] * wanted[1], stored[2] * (0.4f + 0.6f * wanted[2]));
        }
    }

    private static float[] hsb(int colour) {
        return Color.RGBtoHSB(colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF, null);
    }

    private static int mix(int from, int to, double part) {
        IntUnaryOperator channel =
                shift -> (int) Math.round((from >> shift & 0xFF) * (1 - part) + (to >> shift & 0xFF) * part);
        return Palettes.rgb(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
    }
}
