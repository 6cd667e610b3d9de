package jiffy.write.sheet;

import com.google.gson.JsonObject;
import java.awt.Dimension;
import java.awt.Point;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.edit.EditDocument;
import jiffy.engine.Animation;
import jiffy.engine.ExternalPalette;
import jiffy.files.disk.Locations;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteComposer;
import jiffy.io.source.ByteSource;
import jiffy.io.source.Checksums;
import jiffy.io.text.FileNames;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Document;
import jiffy.read.form.FlicForm;
import jiffy.read.form.GameColours;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.export.format.ExportJob;
import jiffy.write.make.input.Census;
import jiffy.write.make.input.Exported;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet records about the file that it shows, and about how it shows it, under {@code meta.jiffy.source}.
 *
 * @param address the way to the file from the JSON's folder; empty if it was on no disk
 * @param checksum by which to know that the file is unchanged
 * @param stored the size of the file's frames
 * @param shown their size on the sheet before any scaling, which is larger if they were placed on their canvas
 * @param place where they then lie on that canvas
 * @param frames how many the whole file has, with {@code directions}
 */
record SheetSource(
        String address,
        String checksum,
        Dimension stored,
        Dimension shown,
        @Nullable Point place,
        int frames,
        int directions,
        Exported exported) {

    private static final String SIZE = "[1-9]\\d{0,4}x[1-9]\\d{0,4}";

    /** Describes an export's source for the JSON at a path. */
    static SheetSource of(ExportJob job, FlicForm form, boolean cycles, Path json) throws IOException {
        Optional<SpriteComposer> composer = SpriteComposer.of(job.document());
        Animation stored = composer.map(SpriteComposer::stored).orElse(job.animation());
        PaletteOverrides overrides = job.options().overrides();
        ExternalPalette applied = cycles ? null : overrides.replacement();
        Exported exported = new Exported(
                job.span().firstFrame(),
                applied == null
                        ? new int[0]
                        : IntStream.range(0, applied.size())
                                .map(applied::colour)
                                .toArray(),
                stored.document().geometry().isIndexed() ? previewOf(overrides, stored.firstFrame()) : Map.of(),
                cycles,
                Census.of(stored, job.span()).orElse(null));
        Optional<Path> address = job.animation()
                .origin()
                .filter(any -> !EditDocument.isEdit(stored.document()))
                .flatMap(origin -> origin.location().address());
        return new SheetSource(
                address.map(file -> wayTo(file, FileNames.folderOf(json))).orElse(""),
                Checksums.of(stored.source()),
                sizeOf(stored.document()),
                sizeOf(job.document()),
                composer.map(SpriteComposer::corner).orElse(null),
                stored.document().frameCount(),
                form.directions(),
                exported);
    }

    private static Dimension sizeOf(Document document) {
        return new Dimension(document.geometry().width(), document.geometry().height());
    }

    /** The entries that the view shows in other colours than the file is to have. */
    private static Map<Integer, Integer> previewOf(PaletteOverrides overrides, Framebuffer frame) {
        int[] kept = new PaletteOverrides(overrides.replacement(), null, OptionalInt.empty(), null).dac(frame);
        int[] shown = new int[Palettes.SIZE];
        overrides.resolve(frame, shown);
        Map<Integer, Integer> preview = new TreeMap<>();
        IntStream.range(0, Palettes.SIZE).filter(i -> shown[i] != kept[i]).forEach(i -> preview.put(i, shown[i]));
        return preview;
    }

    /** A relative path keeps working when both are moved, and tells nothing of the folders above them. */
    private static String wayTo(Path file, Path folder) {
        Path from = folder.normalize();
        Path way = Objects.equals(file.getRoot(), from.getRoot()) ? from.relativize(file.normalize()) : file;
        return FileNames.text(way).replace(File.separatorChar, '/');
    }

    /** The file, if it is unchanged: where it was, or else beside the JSON. */
    Optional<Location> find(Location json) {
        // A path that starts with two slashes would have Windows call another machine.
        if (address.isEmpty()
                || address.matches("(?s)[/\\\\]{2}.*")
                || !json.innerPath().isEmpty()
                || json.file().isEmpty()) {
            return Optional.empty();
        }
        Path folder = FileNames.folderOf(json.file().get());
        for (String way : List.of(address, address.replaceFirst("^[^!]*/", ""))) {
            try {
                Location candidate = GameFiles.resolve(
                        Locations.of(folder.resolve(FileNames.path(way)).normalize()));
                try (ByteSource source = candidate.open()) {
                    if (checksum.startsWith(source.length() + "-") && checksum.equals(Checksums.of(source))) {
                        return Optional.of(candidate);
                    }
                }
            } catch (IOException gone) {
                // The sheet can do without it.
            }
        }
        return Optional.empty();
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("address", address);
        json.addProperty("checksum", checksum);
        json.addProperty("frames", frames);
        json.addProperty("directions", directions);
        json.addProperty("firstFrame", exported.firstFrame());
        json.addProperty("size", stored.width + "x" + stored.height);
        if (place != null) {
            json.addProperty("placedAt", place.x + "," + place.y);
            json.addProperty("placedSize", shown.width + "x" + shown.height);
        }
        json.addProperty("cycles", exported.cycles());
        json.addProperty("appliedPalette", HexFormat.of().formatHex(Palettes.triplets(exported.applied())));
        JsonObject preview = new JsonObject();
        exported.preview()
                .forEach((index, colour) ->
                        preview.addProperty(index.toString(), HexFormat.of().toHexDigits(colour)));
        json.add("previewColours", preview);
        Census census = exported.census();
        if (census != null) {
            JsonObject pixels = new JsonObject();
            pixels.addProperty("frames", census.frames());
            census.pixels().forEach((role, count) -> pixels.addProperty(keyOf(role), count));
            json.add("pixels", pixels);
        }
        return json;
    }

    static SheetSource parse(JsonMembers json) {
        Map<Integer, Integer> preview = new TreeMap<>();
        JsonMembers colours = json.object("previewColours");
        IntStream.range(0, Palettes.SIZE)
                .mapToObj(Integer::toString)
                .filter(colours::has)
                .forEach(index -> preview.put(
                        Integer.valueOf(index), HexFormat.fromHexDigits(colours.text(index, "\\p{XDigit}{8}"))));
        Exported exported = new Exported(
                json.number("firstFrame", "\\d{1,7}"),
                json.colours("appliedPalette"),
                preview,
                json.isTrue("cycles"),
                json.has("pixels") ? parseCensus(json.object("pixels")) : null);
        int[] stored = json.numbers("size", SIZE);
        int[] place = json.has("placedAt") ? json.numbers("placedAt", JsonMembers.PAIR) : null;
        int[] shown = place == null ? stored : json.numbers("placedSize", SIZE);
        return new SheetSource(
                json.text("address", "(?s).*"),
                json.text("checksum", ".*"),
                new Dimension(stored[0], stored[1]),
                new Dimension(shown[0], shown[1]),
                place == null ? null : new Point(place[0], place[1]),
                json.number("frames", "\\d{1,7}"),
                json.number("directions", "\\d{1,3}"),
                exported);
    }

    private static Census parseCensus(JsonMembers json) {
        Map<GameColours.Role, Long> pixels = new EnumMap<>(GameColours.Role.class);
        Stream.of(GameColours.Role.values())
                .filter(role -> json.has(keyOf(role)))
                .forEach(role -> pixels.put(role, Long.valueOf(json.text(keyOf(role), "\\d{1,15}"))));
        return new Census(json.number("frames", "\\d{1,7}"), pixels);
    }

    private static String keyOf(GameColours.Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }
}
