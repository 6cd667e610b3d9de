package jiffy.write.sheet;

import com.google.gson.JsonObject;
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
 * @param source null in a sheet of release 1.1.0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record SheetMetadata(
        FlicForm form,
        @Nullable Delay delay,
        int[] palette,
        @Nullable SheetSource source) {
    public static final String JSON_KEY = "jiffy";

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
        if (source != null) {
            json.add("source", source.toJson());
        }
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
    static SheetMetadata parse(JsonObject object) {
        JsonMembers json = new JsonMembers(object, "meta." + JSON_KEY);
        String name = json.text("form", ".*");
        Profile profile = Formats.profiles().stream()
                .filter(each -> each.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> json.wrong("form"));
        int depth = json.number("depth", "\\d{1,2}");
        PixelFormat format = profile.formats().stream()
                .filter(each -> each.depth() == depth)
                .findFirst()
                .orElseThrow(() -> json.wrong("depth"));
        int[] shape = json.numbers("pixelShape", "[1-9]\\d{0,4}:[1-9]\\d{0,4}");
        FlicForm form = FlicForm.plain(profile, format, new PixelShape(shape[0], shape[1]))
                .withHabits(parseHabits(json, profile));
        if (profile.isSprite()) {
            int[] offset = json.numbers("offset", JsonMembers.PAIR);
            int[] canvas = json.numbers("canvas", "\\d{1,4}x\\d{1,4}");
            form = form.withSprite(
                    new Sprite(offset[0], offset[1], canvas[0], canvas[1]),
                    json.number("directions", "[1-9]\\d{0,2}"),
                    json.number("directionBits", "-?\\d{1,10}"));
        }
        int[] delay = json.has("delay") ? json.numbers("delay", "\\d{1,9}/[1-9]\\d{0,8}") : null;
        int[] palette = json.colours("palette");
        if (palette.length != (format == PixelFormat.INDEXED ? Palettes.SIZE : 0)) {
            throw json.wrong("palette");
        }
        return new SheetMetadata(
                form,
                delay == null ? null : new Delay(delay[0], delay[1]),
                palette,
                json.has("source") ? SheetSource.parse(json.object("source")) : null);
    }

    /** Release 1.1.0 recorded only whether there is a speed, and the name. */
    private static Habits parseHabits(JsonMembers json, Profile profile) {
        String name = json.has("storedName") ? json.text("storedName", "[\\x00-\\xFF]{8}") : "";
        String deltas = profile.formats().contains(PixelFormat.INDEXED) ? "7|12" : "27";
        Habits.Cel cel = null;
        if (json.has("celCentre")) {
            int[] centre = json.numbers("celCentre", JsonMembers.PAIR);
            int[] stretch = json.numbers("celStretch", JsonMembers.PAIR);
            int rotation = json.number("celRotation", "-?\\d{1,5}");
            int transparent = json.number("celTransparentIndex", "\\d{1,5}");
            cel = new Habits.Cel(centre[0], centre[1], stretch[0], stretch[1], rotation, transparent);
        }
        return new Habits(
                        json.text("statesSpeed", "true|false").equals("true"),
                        json.has("headerSpeed") ? Long.parseLong(json.text("headerSpeed", "\\d{1,10}")) : 0,
                        "",
                        json.has("deltaChunk") ? json.number("deltaChunk", deltas) : Habits.defaultDelta(profile, name),
                        json.isTrue("wholePalettes"),
                        cel)
                .withStoredName(name);
    }
}
