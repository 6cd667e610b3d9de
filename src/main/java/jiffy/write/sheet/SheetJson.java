package jiffy.write.sheet;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceChannel;
import jiffy.io.text.SafeText;
import jiffy.io.text.TextDecoder;
import jiffy.model.Clip;
import jiffy.model.RefusedFileException;
import jiffy.write.flic.FlicWriter;
import jiffy.write.make.input.SheetPixels;
import org.jspecify.annotations.Nullable;

/** A sprite sheet's JSON, in Aseprite's array or hash form. Frames are parsed one by one, as there may be many. */
final class SheetJson {
    private static final int MAX_MEBIBYTES = 64;
    private static final Pattern LINE = Pattern.compile("line (\\d+)");

    final List<Frame> frames = new ArrayList<>();
    final List<Clip> tags = new ArrayList<>();
    String image = "";
    String app = "";
    Optional<OneWayView> view = Optional.empty();

    /** The picture's size when the JSON was written, if it says. */
    Optional<Dimension> size = Optional.empty();

    boolean hasTagDirections;

    @Nullable
    SheetMetadata metadata;

    /** @param millis 0 where none is stated */
    record Frame(String name, SheetPixels.Cell cell, int width, int height, int millis) {}

    private SheetJson() {}

    static SheetJson read(Location file) throws IOException {
        SheetJson sheet = new SheetJson();
        try (ByteSource source = file.open()) {
            if (source.length() == 0 || source.length() > MAX_MEBIBYTES << 20) {
                throw new RefusedFileException(
                        source.length() == 0 ? "The file is empty." : "The file is larger than the limit of 64 MiB.");
            }
            sheet.parse(new JsonReader(
                    new InputStreamReader(SourceChannel.stream(source), TextDecoder.charsetOf(source.read(0, 4)))));
        } catch (MalformedJsonException | EOFException | JsonParseException | IllegalStateException malformed) {
            if (malformed.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted; // Gson wraps it as if the text were at fault.
            }
            Matcher line = LINE.matcher(String.valueOf(malformed.getMessage()));
            throw new RefusedFileException("This is not a sprite sheet's JSON"
                    + (line.find() ? "; the fault is in line " + line.group(1) + "." : "."));
        } catch (IllegalArgumentException member) {
            throw new RefusedFileException(
                    SafeText.of(String.valueOf(member.getMessage())) + " is missing or makes no sense.");
        }
        if (sheet.frames.isEmpty()) {
            throw new RefusedFileException("The JSON lists no frames.");
        }
        return sheet;
    }

    private void parse(JsonReader json) throws IOException {
        json.setStrictness(Strictness.LENIENT);
        json.beginObject();
        while (json.hasNext()) {
            switch (json.nextName()) {
                case "frames" -> readFrames(json);
                case "meta" -> readMeta(usedMembers(json));
                default -> json.skipValue();
            }
        }
        json.endObject();
    }

    /** Editors also list layers and slices here, which can be far larger than the rest. */
    private static JsonObject usedMembers(JsonReader json) throws IOException {
        JsonObject meta = new JsonObject();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            if (Set.of("app", "image", "size", "frameTags", OneWayView.JSON_KEY, SheetMetadata.JSON_KEY)
                    .contains(name)) {
                meta.add(name, JsonParser.parseReader(json));
            } else {
                json.skipValue();
            }
        }
        json.endObject();
        return meta;
    }

    private void readFrames(JsonReader json) throws IOException {
        boolean named = json.peek() == JsonToken.BEGIN_OBJECT;
        if (named) {
            json.beginObject();
        } else {
            json.beginArray();
        }
        while (json.hasNext()) {
            String key = named ? json.nextName() : "";
            FlicWriter.checkFrameCount(frames.size() + 1);
            JsonObject frame = JsonParser.parseReader(json).getAsJsonObject();
            frames.add(frameOf(named ? key : text(frame, "filename"), frame));
        }
        if (named) {
            json.endObject();
        } else {
            json.endArray();
        }
    }

    private Frame frameOf(String fileName, JsonObject frame) throws IOException {
        String name = "frames[" + frames.size() + "].";
        if (new JsonPrimitive(true).equals(frame.get("rotated"))) {
            throw new RefusedFileException("Frame " + frames.size() + " is rotated; save the sheet without rotation.");
        }
        JsonElement area = frame.get("frame");
        Rectangle place = new Rectangle(
                number(area, name + "frame.x"),
                number(area, name + "frame.y"),
                number(area, name + "frame.w"),
                number(area, name + "frame.h"));
        int millis = frame.has("duration") ? number(frame, name + "duration") : 0;
        JsonElement size = frame.get("sourceSize");
        JsonElement trim = frame.get("spriteSourceSize");
        if (trim instanceof JsonObject inner && inner.has("w") && inner.has("h")) {
            // Aseprite's inner padding lies on every side of the area, and is not part of the sprite's size.
            int padding = place.width - number(trim, name + "spriteSourceSize.w");
            if (padding > 0
                    && padding % 2 == 0
                    && padding == place.height - number(trim, name + "spriteSourceSize.h")) {
                place.grow(-padding / 2, -padding / 2);
            }
        }
        if (size == null || trim == null || !new JsonPrimitive(true).equals(frame.get("trimmed"))) {
            return new Frame(fileName, new SheetPixels.Cell(place, 0, 0), place.width, place.height, millis);
        }
        return new Frame(
                fileName,
                new SheetPixels.Cell(
                        place, number(trim, name + "spriteSourceSize.x"), number(trim, name + "spriteSourceSize.y")),
                number(size, name + "sourceSize.w"),
                number(size, name + "sourceSize.h"),
                millis);
    }

    private void readMeta(JsonObject meta) {
        image = text(meta, "image");
        app = text(meta, "app");
        view = OneWayView.withId(text(meta, OneWayView.JSON_KEY));
        if (meta.get("size") instanceof JsonObject stated && stated.has("w") && stated.has("h")) {
            size = Optional.of(new Dimension(number(stated, "meta.size.w"), number(stated, "meta.size.h")));
        }
        metadata = meta.get(SheetMetadata.JSON_KEY) instanceof JsonObject own ? SheetMetadata.parse(own) : null;
        for (JsonElement tag : meta.get("frameTags") instanceof JsonArray all ? all : new JsonArray()) {
            String name = "meta.frameTags[" + tags.size() + "].";
            int from = number(tag, name + "from");
            tags.add(new Clip(text(tag.getAsJsonObject(), "name"), from, number(tag, name + "to") - from + 1));
            hasTagDirections |= !text(tag.getAsJsonObject(), "direction").matches("forward|");
        }
    }

    private static String text(JsonObject parent, String member) {
        return parent.get(member) instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    /** The whole number, not negative, at the last name of a path. */
    private static int number(@Nullable JsonElement parent, String path) {
        if (parent instanceof JsonObject object
                && text(object, path.substring(path.lastIndexOf('.') + 1)).matches("\\d{1,9}(\\.0+)?")) {
            return object.get(path.substring(path.lastIndexOf('.') + 1))
                    .getAsBigDecimal()
                    .intValue();
        }
        throw new IllegalArgumentException(path);
    }
}
