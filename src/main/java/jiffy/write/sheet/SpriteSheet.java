package jiffy.write.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import jiffy.io.Assets;
import jiffy.io.staging.StagedFiles;
import jiffy.io.text.FileNames;
import jiffy.model.Clip;
import jiffy.read.document.Limits;
import jiffy.write.export.frames.ColourUsage;
import jiffy.write.export.frames.FrameSequence;
import jiffy.write.export.png.PngPixels;
import jiffy.write.export.png.PngRows;
import jiffy.write.export.png.PngStream;
import jiffy.write.flic.DelayRounder;

/** All frames in one PNG, with JSON in Aseprite's array form. Only one row of frames is held at a time. */
final class SpriteSheet {
    /** Caps the row of frames that is held, so that memory does not grow with length. */
    private static final int MAX_BAND_PIXELS = 1 << 22;

    private static final int DATA_CHUNK_BYTES = 256 * 1024;

    private final FrameSequence source;
    private final int columns;
    private final int width;
    private final int height;

    SpriteSheet(FrameSequence source) throws IOException {
        this.source = source;
        int fitting = Math.min(Limits.MAX_SIDE / source.width(), MAX_BAND_PIXELS / (source.width() * source.height()));
        columns = Math.max(1, Math.min(preferredColumns(source), fitting));
        width = columns * source.width();
        long tall = (long) ((source.count() + columns - 1) / columns) * source.height();
        if (tall > Integer.MAX_VALUE) {
            throw new IOException("The sheet would be taller than a PNG can be; export fewer frames.");
        }
        height = (int) tall;
    }

    /** A row for each clip where all are equally long, as a unit's directions are; else a square grid. */
    private static int preferredColumns(FrameSequence source) {
        List<Clip> clips = source.clips();
        boolean even =
                clips.size() > 1 && clips.stream().allMatch(clip -> clip.frameCount() * clips.size() == source.count());
        return even ? clips.get(0).frameCount() : (int) Math.ceil(Math.sqrt(source.count()));
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    void write(boolean trueColour, JsonObject ownMembers, StagedFiles files, Path image, Path json) throws IOException {
        ColourUsage usage = ColourUsage.of(source);
        PngPixels pixels = trueColour ? PngPixels.trueColour(usage) : PngPixels.keepingIndices(usage);
        try (OutputStream out = files.open(image);
                PngRows rows = new PngRows(width, pixels, source.geometry())) {
            writeImage(new PngStream(out, width, height, pixels), rows, pixels);
        }
        try (JsonWriter out = new JsonWriter(new BufferedWriter(new OutputStreamWriter(files.open(json), UTF_8)))) {
            out.setIndent(" ");
            writeJson(out, FileNames.name(image), pixels.palette() != null, ownMembers);
        }
    }

    private void writeImage(PngStream png, PngRows rows, PngPixels pixels) throws IOException {
        int cellBytes = source.width() * pixels.bytesPerPixel();
        int rowBytes = columns * cellBytes;
        byte[] band = new byte[rowBytes * source.height()];
        int[] palette = Objects.requireNonNullElse(pixels.palette(), new int[0]);
        byte blank = (byte) IntStream.range(0, palette.length)
                .filter(i -> palette[i] >>> 24 == 0)
                .findFirst()
                .orElse(0);

        source.forEach(ColourUsage.PROGRESS_SHARE, 1, (position, frame) -> {
            int column = position % columns;
            if (column == 0) {
                Arrays.fill(band, blank);
            }
            byte[] cell = pixels.pack(frame, source.width()).bytes();
            for (int y = 0; y < source.height(); y++) {
                System.arraycopy(cell, y * cellBytes, band, y * rowBytes + column * cellBytes, cellBytes);
            }
            if (column == columns - 1 || position == source.count() - 1) {
                for (int y = 0; y < source.height(); y++) {
                    rows.add(band, y * rowBytes);
                    if (rows.compressedBytes() >= DATA_CHUNK_BYTES) {
                        png.chunk("IDAT", rows.take());
                    }
                }
            }
        });
        png.chunk("IDAT", rows.finish());
        png.end();
    }

    private void writeJson(JsonWriter json, String imageName, boolean indexed, JsonObject ownMembers)
            throws IOException {
        DelayRounder millis = new DelayRounder(1000);
        json.beginObject().name("frames").beginArray();
        for (int position = 0; position < source.count(); position++) {
            json.beginObject().name("filename").value(FileNames.stem(imageName) + " " + position);
            cell(json.name("frame"), position % columns, position / columns);
            json.name("rotated").value(false).name("trimmed").value(false);
            cell(json.name("spriteSourceSize"), 0, 0);
            size(json.name("sourceSize").beginObject(), source.width(), source.height());
            json.name("duration").value(millis.next(source.delay(position))).endObject();
        }
        json.endArray().name("meta").beginObject();
        json.name("app")
                .value("Jiffy")
                .name("version")
                .value(Assets.version())
                .name("image")
                .value(imageName);
        json.name("format").value(indexed ? "I8" : "RGBA8888");
        size(json.name("size").beginObject(), width, height);
        json.name("scale").value("1");
        writeTags(json.name("frameTags"));
        for (String member : ownMembers.keySet()) {
            new Gson().getAdapter(JsonElement.class).write(json.name(member), ownMembers.get(member));
        }
        json.endObject().endObject();
    }

    private void writeTags(JsonWriter json) throws IOException {
        json.beginArray();
        for (Clip clip : source.clips()) {
            json.beginObject().name("name").value(clip.name());
            json.name("from").value(clip.firstFrame()).name("to").value(clip.lastFrame());
            json.name("direction").value("forward").endObject();
        }
        json.endArray();
    }

    private void cell(JsonWriter json, int column, int row) throws IOException {
        json.beginObject()
                .name("x")
                .value((long) column * source.width())
                .name("y")
                .value((long) row * source.height());
        size(json, source.width(), source.height());
    }

    /** Ends an open object with a size. */
    private static void size(JsonWriter json, int wide, int tall) throws IOException {
        json.name("w").value(wide).name("h").value(tall).endObject();
    }
}
