package jiffy.export;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import jiffy.document.FlicForm;
import jiffy.document.Sprite;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/**
 * What a sprite sheet's JSON records under {@code meta.jiffy}, so that {@code make} can rebuild a file like the one
 * that was exported.
 *
 * @param delay every frame's exact delay, where they are equal; the frames' own are rounded to ms
 * @param palette the stored colours of the first frame, which a paint program may not keep; empty in high colour
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record SheetMetadata(FlicForm form, @Nullable Delay delay, int[] palette) {
    public static final String MEMBER = "jiffy";

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("form", form.variant().name().toLowerCase(Locale.ROOT));
        json.addProperty("depth", form.format().depth());
        json.addProperty("pixelShape", form.shape().toString());
        json.addProperty("statesSpeed", form.statesSpeed());
        if (delay != null) {
            json.addProperty("delay", delay.numerator() + "/" + delay.denominator());
        }
        if (!form.storedName().isEmpty()) {
            json.addProperty("storedName", form.storedName());
        }
        Sprite sprite = form.sprite();
        if (sprite != null) {
            json.addProperty("directions", form.directions());
            json.addProperty("directionBits", form.directionBits());
            json.addProperty("offset", sprite.x() + "," + sprite.y());
            json.addProperty("canvas", sprite.canvasWidth() + "x" + sprite.canvasHeight());
        }
        json.addProperty("palette", HexFormat.of().formatHex(Palettes.triplets(palette)));
        return json;
    }

    /** Fails with an {@link IllegalArgumentException} that names any member that is missing or makes no sense. */
    public static SheetMetadata parse(JsonObject json) {
        String name = text(json, "form", ".*");
        FlicForm.Variant variant = Arrays.stream(FlicForm.Variant.values())
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> wrong("form"));
        String depths = variant == FlicForm.Variant.ROCK_RAIDERS ? "15" : "8";
        int depth = numbers(json, "depth", variant == FlicForm.Variant.DTA ? "1|15|16|24" : depths)[0];
        PixelFormat format = Arrays.stream(PixelFormat.values())
                .filter(each -> each.depth() == depth)
                .findFirst()
                .orElseThrow();
        int[] shape = numbers(json, "pixelShape", "[1-9]\\d{0,4}:[1-9]\\d{0,4}");
        boolean statesSpeed = text(json, "statesSpeed", "true|false").equals("true");
        String storedName = json.has("storedName") ? text(json, "storedName", "[\\x00-\\xFF]{8}") : "";
        FlicForm form =
                new FlicForm(variant, format, new PixelShape(shape[0], shape[1]), statesSpeed, storedName, null, 1, 0);
        if (variant.isSprite()) {
            int[] offset = numbers(json, "offset", "-?\\d{1,4}, ?-?\\d{1,4}");
            int[] canvas = numbers(json, "canvas", "\\d{1,4}x\\d{1,4}");
            Sprite.Game game = variant.hasOnePalette() ? Sprite.Game.CIVILIZATION_III : Sprite.Game.SIMGOLF;
            form = form.withSprite(
                    new Sprite(game, offset[0], offset[1], canvas[0], canvas[1]),
                    numbers(json, "directions", "[1-9]\\d{0,2}")[0],
                    numbers(json, "directionBits", "-?\\d{1,10}")[0]);
        }
        int[] delay = json.has("delay") ? numbers(json, "delay", "\\d{1,9}/[1-9]\\d{0,8}") : null;
        int[] palette = new int[format == PixelFormat.INDEXED ? Palettes.SIZE : 0];
        Palettes.loadTriplets(
                HexFormat.of().parseHex(text(json, "palette", "\\p{XDigit}{" + 6 * palette.length + "}")),
                false,
                palette);
        return new SheetMetadata(form, delay == null ? null : new Delay(delay[0], delay[1]), palette);
    }

    private static String text(JsonObject json, String member, String pattern) {
        // Some editors save 8 as 8.0.
        String text = !(json.get(member) instanceof JsonPrimitive value)
                ? null
                : value.isNumber() ? value.getAsString().replaceFirst("\\.0+$", "") : value.getAsString();
        if (text == null || !text.matches(pattern)) {
            throw wrong(member);
        }
        return text;
    }

    private static int[] numbers(JsonObject json, String member, String pattern) {
        return Arrays.stream(text(json, member, pattern).split("[^-\\d]+"))
                .mapToInt(number -> (int) Long.parseLong(number))
                .toArray();
    }

    private static IllegalArgumentException wrong(String member) {
        return new IllegalArgumentException("meta." + MEMBER + "." + member);
    }
}
