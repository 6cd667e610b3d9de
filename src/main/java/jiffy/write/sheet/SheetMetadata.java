package jiffy.write.sheet;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.HexFormat;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Habits;
import jiffy.read.form.Profile;
import jiffy.read.form.Sprite;
import jiffy.read.format.Formats;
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
    public static final String JSON_KEY = "jiffy";

    private static final String PAIR = "-?\\d{1,5}, ?-?\\d{1,5}";

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("form", form.profile().id());
        json.addProperty("depth", form.format().depth());
        json.addProperty("pixelShape", form.shape().toString());
        addHabits(form.habits(), json);
        if (delay != null) {
            json.addProperty("delay", delay.numerator() + "/" + delay.denominator());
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

    private static void addHabits(Habits habits, JsonObject json) {
        json.addProperty("statesSpeed", habits.statesSpeed());
        if (habits.headerSpeed() > 0) {
            json.addProperty("headerSpeed", habits.headerSpeed());
        }
        if (!habits.storedName().isEmpty()) {
            json.addProperty("storedName", habits.storedName());
        }
        json.addProperty("deltaChunk", habits.delta());
        json.addProperty("wholePalettes", habits.wholePalettes());
        Habits.Cel cel = habits.cel();
        if (cel != null) {
            json.addProperty("celCentre", cel.x() + "," + cel.y());
            json.addProperty("celStretch", cel.stretchX() + "," + cel.stretchY());
            json.addProperty("celRotation", cel.rotation());
            json.addProperty("celTransparentIndex", cel.transparentIndex());
        }
    }

    /** Fails with an {@link IllegalArgumentException} that names any member that is missing or makes no sense. */
    public static SheetMetadata parse(JsonObject json) {
        String name = text(json, "form", ".*");
        Profile profile = Formats.profiles().stream()
                .filter(each -> each.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> wrong("form"));
        int depth = numbers(json, "depth", "\\d{1,2}")[0];
        PixelFormat format = profile.formats().stream()
                .filter(each -> each.depth() == depth)
                .findFirst()
                .orElseThrow(() -> wrong("depth"));
        int[] shape = numbers(json, "pixelShape", "[1-9]\\d{0,4}:[1-9]\\d{0,4}");
        FlicForm form = FlicForm.plain(profile, format, new PixelShape(shape[0], shape[1]))
                .withHabits(parseHabits(json, profile));
        if (profile.isSprite()) {
            int[] offset = numbers(json, "offset", PAIR);
            int[] canvas = numbers(json, "canvas", "\\d{1,4}x\\d{1,4}");

            form = form.withSprite(
                    new Sprite(offset[0], offset[1], canvas[0], canvas[1]),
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

    /** Release 1.1.0 recorded only whether there is a speed, and the name. */
    private static Habits parseHabits(JsonObject json, Profile profile) {
        String name = json.has("storedName") ? text(json, "storedName", "[\\x00-\\xFF]{8}") : "";
        String deltas = profile.formats().contains(PixelFormat.INDEXED) ? "7|12" : "27";
        Habits.Cel cel = null;
        if (json.has("celCentre")) {
            int[] centre = numbers(json, "celCentre", PAIR);
            int[] stretch = numbers(json, "celStretch", PAIR);
            int rotation = numbers(json, "celRotation", "-?\\d{1,5}")[0];
            int transparent = numbers(json, "celTransparentIndex", "\\d{1,5}")[0];
            cel = new Habits.Cel(centre[0], centre[1], stretch[0], stretch[1], rotation, transparent);
        }
        return new Habits(
                        isTrue(json, "statesSpeed"),
                        json.has("headerSpeed") ? Long.parseLong(text(json, "headerSpeed", "\\d{1,10}")) : 0,
                        "",
                        json.has("deltaChunk")
                                ? numbers(json, "deltaChunk", deltas)[0]
                                : Habits.defaultDelta(profile, name),
                        json.has("wholePalettes") && isTrue(json, "wholePalettes"),
                        cel)
                .withStoredName(name);
    }

    private static boolean isTrue(JsonObject json, String member) {
        return text(json, member, "true|false").equals("true");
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
        return new IllegalArgumentException("meta." + JSON_KEY + "." + member);
    }
}
