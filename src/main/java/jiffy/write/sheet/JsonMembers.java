package jiffy.write.sheet;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.HexFormat;
import jiffy.vga.Palettes;

/**
 * Reads the members of one of Jiffy's own objects in a sheet's JSON. One that is missing or makes no sense fails with an
 * {@link IllegalArgumentException} that names it.
 *
 * @param path where the object is, such as {@code meta.jiffy}
 */
record JsonMembers(JsonObject json, String path) {
    static final String PAIR = "-?\\d{1,5}, ?-?\\d{1,5}";

    boolean has(String member) {
        return json.has(member);
    }

    String text(String member, String pattern) {
        // Some editors save 8 as 8.0.
        String text = !(json.get(member) instanceof JsonPrimitive value)
                ? null
                : value.isNumber() ? value.getAsString().replaceFirst("\\.0+$", "") : value.getAsString();
        if (text == null || !text.matches(pattern)) {
            throw wrong(member);
        }
        return text;
    }

    int[] numbers(String member, String pattern) {
        return Arrays.stream(text(member, pattern).split("[^-\\d]+"))
                .mapToInt(number -> (int) Long.parseLong(number))
                .toArray();
    }

    int number(String member, String pattern) {
        return numbers(member, pattern)[0];
    }

    /** False if it is absent. */
    boolean isTrue(String member) {
        return has(member) && text(member, "true|false").equals("true");
    }

    /** Colours as {@code RRGGBB}, one after another. */
    int[] colours(String member) {
        String hex = text(member, "\\p{XDigit}{0,1536}");
        if (hex.length() % 6 != 0) {
            throw wrong(member);
        }
        int[] colours = new int[hex.length() / 6];
        Palettes.loadTriplets(HexFormat.of().parseHex(hex), false, colours);
        return colours;
    }

    /** An empty object if it is absent. */
    JsonMembers object(String member) {
        return new JsonMembers(
                json.get(member) instanceof JsonObject inner ? inner : new JsonObject(), path + "." + member);
    }

    IllegalArgumentException wrong(String member) {
        return new IllegalArgumentException(path + "." + member);
    }
}
