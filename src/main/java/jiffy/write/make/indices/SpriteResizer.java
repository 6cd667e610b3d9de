package jiffy.write.make.indices;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jiffy.read.form.GameColours;
import jiffy.read.form.Sprite;
import jiffy.vga.Palettes;

/**
 * Resizes a sprite's indices by what they mean. Averaging its stored colours would blend the background into the figure, and
 * turn shadow and civilisation colours into ordinary ones. So each new pixel takes the meaning that covers most of it, and
 * only pixels of that meaning are averaged.
 */
public final class SpriteResizer {

    private final Dimension source;
    private final Rectangle place;
    private final Dimension size;
    private final GameColours game;
    private final GameColours.Role[] roles = new GameColours.Role[Palettes.SIZE];

    /** @param place where the whole picture lies in the new frame */
    public SpriteResizer(Dimension source, Rectangle place, Dimension size, GameColours game) {
        this.source = source;
        this.place = place;
        this.size = size;
        this.game = game;
        Arrays.setAll(roles, game::roleOf);
    }

    public byte[] resize(byte[] indices, int[] palette) {
        int[] drawn = palette.clone();
        game.applyTo(drawn);
        byte[] resized = new byte[size.width * size.height];
        double[] cover = new double[Palettes.SIZE];
        for (int at = 0; at < resized.length; at++) {
            int x = at % size.width;
            int y = at / size.width;
            int index = place.contains(x, y) ? measure(indices, x - place.x, y - place.y, cover) : Sprite.BACKGROUND;
            resized[at] = (byte) (index >= 0 ? index : blend(cover, drawn));
        }
        return resized;
    }

    /** Finds what share of a new pixel each index covers. Returns the index if there is only one, and otherwise -1. */
    private int measure(byte[] indices, int x, int y, double[] cover) {
        double left = (double) x * source.width / place.width;
        double right = (x + 1.0) * source.width / place.width;
        double top = (double) y * source.height / place.height;
        double bottom = (y + 1.0) * source.height / place.height;
        int middleRow = (int) ((top + bottom) / 2);
        int middle = indices[middleRow * source.width + (int) ((left + right) / 2)] & 0xFF;
        if (place.width >= source.width && place.height >= source.height) {
            return middle;
        }
        Arrays.fill(cover, 0);
        boolean mixed = false;
        for (int row = (int) top; row < bottom; row++) {
            for (int column = (int) left; column < right; column++) {
                int index = indices[row * source.width + column] & 0xFF;
                mixed |= index != middle;
                cover[index] += (Math.min(row + 1, bottom) - Math.max(row, top))
                        * (Math.min(column + 1, right) - Math.max(column, left))
                        / ((right - left) * (bottom - top));
            }
        }
        return mixed ? -1 : middle;
    }

    private int blend(double[] cover, int[] drawn) {
        Map<GameColours.Role, Double> shares = new EnumMap<>(GameColours.Role.class);
        IntStream.range(0, Palettes.SIZE)
                .filter(index -> cover[index] > 0)
                .forEach(index -> shares.merge(roles[index], cover[index], Double::sum));
        ToDoubleFunction<GameColours.Role> share = role -> shares.getOrDefault(role, 0.0);
        double ordinary = share.applyAsDouble(GameColours.Role.ORDINARY);
        double civilisation = share.applyAsDouble(GameColours.Role.CIVILISATION);
        if (ordinary + civilisation >= 0.5) {
            return civilisation >= ordinary
                    ? nearestColour(GameColours.Role.CIVILISATION, civilisation, cover, drawn)
                    : nearestColour(GameColours.Role.ORDINARY, ordinary, cover, drawn);
        }
        GameColours.Role effect =
                share.applyAsDouble(GameColours.Role.SMOKE) > share.applyAsDouble(GameColours.Role.SHADOW)
                        ? GameColours.Role.SMOKE
                        : GameColours.Role.SHADOW;
        // The background thins an effect, so that its edge stays soft. The figure does not.
        double density = mean(effect, cover, index -> drawn[index] >>> 24) / (1 - ordinary - civilisation);
        return nearest(
                IntStream.concat(IntStream.of(Sprite.BACKGROUND), indicesOf(effect)),
                index -> Math.abs((drawn[index] >>> 24) - density));
    }

    /** A civilisation's entries are tinted in different degrees, so only those that are there already may be chosen. */
    private int nearestColour(GameColours.Role role, double share, double[] cover, int[] drawn) {
        IntUnaryOperator channel =
                shift -> (int) Math.round(mean(role, cover, index -> drawn[index] >> shift & 0xFF) / share);
        int colour = Palettes.rgb(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
        return nearest(
                indicesOf(role)
                        .filter(index ->
                                cover[index] > 0 || (role == GameColours.Role.ORDINARY && game.isPaintable(index))),
                index -> Palettes.distance(colour, drawn[index]));
    }

    private double mean(GameColours.Role role, double[] cover, IntUnaryOperator value) {
        double sum = 0;
        for (int index = 0; index < Palettes.SIZE; index++) {
            sum += cover[index] > 0 && roles[index] == role ? cover[index] * value.applyAsInt(index) : 0;
        }
        return sum;
    }

    private IntStream indicesOf(GameColours.Role role) {
        return IntStream.range(0, Palettes.SIZE).filter(index -> roles[index] == role);
    }

    private static int nearest(IntStream indices, IntToDoubleFunction distance) {
        return indices.reduce(
                        (best, other) -> distance.applyAsDouble(other) < distance.applyAsDouble(best) ? other : best)
                .orElseThrow();
    }
}
