package jiffy.write.sheet;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import jiffy.files.location.Location;
import jiffy.io.text.FileNames;
import jiffy.io.text.NaturalOrder;
import jiffy.io.text.SafeText;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import jiffy.write.make.input.Exported;
import jiffy.write.make.input.InputFiles;
import jiffy.write.make.input.InputKind;
import jiffy.write.make.input.Original;
import jiffy.write.make.input.PictureSequence;
import jiffy.write.make.input.SheetPixels;
import jiffy.write.make.input.Wanted;
import org.jspecify.annotations.Nullable;

/** A sprite sheet's frames, with its tags as clips. */
public final class SheetFrames implements InputKind {
    @Override
    public boolean accepts(Location file, Wanted wanted) throws IOException {
        return jsonOf(file).isPresent();
    }

    @Override
    public String descriptionExtension() {
        return "json";
    }

    /** A JSON itself, or the one beside a picture that describes it as a sheet. */
    private Optional<Location> jsonOf(Location file) throws IOException {
        if (FileNames.extension(file.name()).equals(descriptionExtension())) {
            return Optional.of(file);
        }
        Optional<Location> json = file.findRelative(FileNames.stem(file.name()) + "." + descriptionExtension());
        try {
            return json.isPresent()
                            && pictureOf(json.get(), SheetJson.read(json.get()).image)
                                    .name()
                                    .equalsIgnoreCase(file.name())
                    ? json
                    : Optional.empty();
        } catch (RefusedFileException describesSomethingElse) {
            return Optional.empty();
        }
    }

    /** Tags that have just the names of the original's clips are put in their order. */
    @Override
    public PictureSequence read(Location file, Wanted wanted, InputFiles inputs) throws IOException {
        Original like = wanted.like();
        Location location = jsonOf(file).orElse(file);
        List<String> clipOrder =
                like == null ? List.of() : like.clips().stream().map(Clip::name).toList();
        SheetJson json = inputs.withFileName(location, () -> SheetJson.read(location));
        Location picture = inputs.withFileName(location, () -> pictureOf(location, json.image));
        dropTagsOfOtherFrames(json, inputs);
        orderByNumber(json, inputs);
        SheetPixels sheet = inputs.withFileName(picture, () -> SheetPixels.read(picture, inputs));
        int width = json.frames.get(0).width();
        int height = json.frames.get(0).height();
        inputs.withFileName(location, () -> {
            check(json, sheet, picture.displayName());
            return json;
        });
        if (json.hasTagDirections) {
            inputs.note("Tags that play in reverse or back and forth were written forward.");
        }
        List<SheetJson.Frame> frames = new ArrayList<>(json.frames);
        List<Clip> clips = new ArrayList<>(json.tags);
        if (clipOrder.size() > 1 && sorted(clips.stream().map(Clip::name)).equals(sorted(clipOrder.stream()))) {
            frames.clear();
            clips.clear();
            for (String name : clipOrder) {
                Clip tag = json.tags.stream()
                        .filter(each -> each.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow();
                clips.add(new Clip(name, frames.size(), tag.frameCount()));
                frames.addAll(json.frames.subList(tag.firstFrame(), tag.lastFrame() + 1));
            }
            if (frames.size() < json.frames.size()) {
                inputs.loss("Frames that have no direction's tag were left out.");
            }
        }
        SheetMetadata metadata = json.metadata;
        List<Delay> delays = delaysOf(frames, metadata);
        json.view.ifPresent(view -> inputs.loss(view.sentence()));
        PictureSequence.Pictures pictures = visitor -> {
            for (int position = 0; position < frames.size(); position++) {
                visitor.visit(position, sheet.cut(frames.get(position).cell(), width, height));
            }
        };
        PictureSequence shown = new PictureSequence(
                location.displayName(),
                width,
                height,
                frames.size(),
                delays,
                clips,
                null,
                Exported.PLAINLY,
                null,
                pictures);
        return metadata == null ? shown : new WayBack(location, metadata, inputs).undo(shown, like != null);
    }

    /** When Aseprite exports one tag, it still lists all of them, numbered as in the whole sprite. */
    private static void dropTagsOfOtherFrames(SheetJson json, InputFiles inputs) {
        int count = json.frames.size();
        if (json.tags.stream().anyMatch(tag -> tag.lastFrame() >= count)
                && json.tags.stream().anyMatch(tag -> tag.frameCount() == count)) {
            json.tags.clear();
            json.hasTagDirections = false;
            inputs.note("The JSON has tags for frames that are not on the sheet, so it is taken as one tag's frames.");
        }
    }

    /** Texture packers list frames by name, as text, which puts 10 before 2. Tags count in the order listed. */
    private static void orderByNumber(SheetJson json, InputFiles inputs) {
        List<String> names = json.frames.stream().map(SheetJson.Frame::name).toList();
        boolean numbered = names.stream()
                        .map(name -> name.replaceAll("\\d+", "0"))
                        .distinct()
                        .count()
                == 1;
        boolean packed = !json.app.matches("(?i).*(jiffy|aseprite).*")
                || names.equals(names.stream().sorted().toList());
        if (numbered
                && packed
                && json.tags.isEmpty()
                && !names.equals(names.stream().sorted(NaturalOrder::compare).toList())) {
            json.frames.sort(Comparator.comparing(SheetJson.Frame::name, NaturalOrder::compare));
            inputs.note("The frames were put in the order of the numbers in their names.");
        }
    }

    private static List<String> sorted(Stream<String> names) {
        return names.map(name -> name.toUpperCase(Locale.ROOT)).sorted().toList();
    }

    /** Aseprite may write the path that the picture had on another machine, or none. */
    private static Location pictureOf(Location json, String stated) throws IOException {
        String path = stated.isEmpty() ? FileNames.stem(json.name()) + ".png" : stated;
        Optional<Location> found = json.findRelative(path);
        return (found.isPresent() ? found : json.findRelative(path.replaceFirst("(?s).*[/\\\\]", "")))
                .orElseThrow(() -> new RefusedFileException("Its picture, " + SafeText.of(path) + ", is missing."));
    }

    private static void check(SheetJson json, SheetPixels sheet, String picture) throws IOException {
        SheetJson.Frame first = json.frames.get(0);
        Limits.checkPicture(first.width(), first.height());
        Dimension stated = json.size.orElse(new Dimension(sheet.width(), sheet.height()));
        if (json.metadata != null && stated.width != sheet.width() && stated.height != sheet.height()) {
            throw new RefusedFileException(
                    picture + " is " + sheet.width() + "x" + sheet.height() + " and was exported as " + stated.width
                            + "x" + stated.height + ", so its frames cannot be found. Scale it back to that size.");
        }
        for (int number = 0; number < json.frames.size(); number++) {
            SheetJson.Frame frame = json.frames.get(number);
            Rectangle area = frame.cell().area();
            if (frame.width() != first.width()
                    || frame.height() != first.height()
                    || frame.width() * frame.height() == 0) {
                throw new RefusedFileException("Frame " + number + " is " + frame.width() + "x" + frame.height()
                        + ", but frame 0 is " + first.width() + "x" + first.height()
                        + ", and all must be of one size and not empty.");
            }
            if (area.getMaxX() > sheet.width() || area.getMaxY() > sheet.height()) {
                throw new RefusedFileException("Frame " + number + " lies outside " + picture + ", which is "
                        + sheet.width() + "x" + sheet.height() + ".");
            }
            if (frame.cell().left() + area.width > frame.width() || frame.cell().top() + area.height > frame.height()) {
                throw new RefusedFileException("Frame " + number + " is larger than its sourceSize of " + frame.width()
                        + "x" + frame.height() + ".");
            }
        }
        for (Clip tag : json.tags) {
            if (tag.frameCount() < 1 || tag.lastFrame() >= json.frames.size()) {
                throw new RefusedFileException("The tag " + SafeText.of(tag.name()) + " runs from frame "
                        + tag.firstFrame() + " to " + tag.lastFrame() + ", and there are " + json.frames.size() + ".");
            }
        }
    }

    /** A sheet states whole ms. The exact delay that it records holds wherever nobody has edited those. */
    private static List<Delay> delaysOf(List<SheetJson.Frame> frames, @Nullable SheetMetadata metadata) {
        Optional<Delay> exact = metadata == null
                ? Optional.empty()
                : Optional.ofNullable(metadata.delay()).or(metadata.form()::headerDelay);
        if (frames.stream().allMatch(frame -> frame.millis() == 0)) {
            return List.of();
        }
        return frames.stream()
                .map(frame -> exact.filter(delay -> Math.abs(frame.millis() - 1000 * delay.seconds()) < 1)
                        .orElse(Delay.ofMillis(frame.millis())))
                .toList();
    }
}
