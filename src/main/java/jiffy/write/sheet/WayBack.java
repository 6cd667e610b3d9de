package jiffy.write.sheet;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.io.source.OpenedFiles;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Sprite;
import jiffy.write.make.input.Enlargement;
import jiffy.write.make.input.Exported;
import jiffy.write.make.input.InputFiles;
import jiffy.write.make.input.Original;
import jiffy.write.make.input.PictureSequence;
import org.jspecify.annotations.Nullable;

/** Leads from a sheet's frames back to those of its file: undoes a scale or a placing, and finds the original. */
record WayBack(Location json, SheetMetadata metadata, InputFiles inputs) {

    /** @param liked whether the user named an original, and so wants a file of its size */
    PictureSequence undo(PictureSequence shown, boolean liked) throws IOException {
        FlicForm form = metadata.form();
        SheetSource source = metadata.source();
        Dimension size = new Dimension(shown.width(), shown.height());
        PictureSequence.Pictures pictures = shown.pictures();
        if (source != null && !size.equals(source.shown())) {
            String enlarged = "The sheet's frames are " + size.width + "x" + size.height + ", enlarged from "
                    + source.shown().width + "x" + source.shown().height;
            if (form.profile().standard() && !liked) {
                inputs.note(enlarged + ", and so is this file; make it like the original to get that size back.");
                return shown;
            }
            inputs.note(enlarged + ", and were reduced again.");
            pictures = Enlargement.reduced(pictures, size, source.shown(), inputs);
            size = source.shown();
        }
        Dimension stored = source == null ? size : source.stored();
        Point place = placeOf(size);
        if (place != null) {
            Rectangle area = paintedArea(pictures, size, place);
            pictures = cropped(pictures, size, area);
            place = new Point(place.x + area.x, place.y + area.y);
            size = area.getSize();
        }
        Original original = new Original(
                form, stored.width, stored.height, shown.delays(), shown.clips(), metadata.palette(), findOriginal());
        noteMissingParts(shown, liked);
        Exported exported = source == null ? Exported.PLAINLY : source.exported();
        return new PictureSequence(
                shown.name(),
                size.width,
                size.height,
                shown.count(),
                shown.delays(),
                shown.clips(),
                original,
                exported,
                place,
                pictures);
    }

    /** The user did not name it, and may well mean to replace it, so it does not count as an input. */
    private @Nullable Animation findOriginal() throws IOException {
        SheetSource source = metadata.source();
        return OpenedFiles.<Optional<Animation>>unrecorded(() -> {
                    Optional<Location> file = source == null ? Optional.empty() : source.find(json);
                    return file.isEmpty()
                            ? Optional.empty()
                            : Optional.of(inputs.closeLater(GameFiles.open(file.get(), SpriteView.AS_STORED)));
                })
                .orElse(null);
    }

    private void noteMissingParts(PictureSequence shown, boolean liked) {
        SheetSource source = metadata.source();
        if (source == null) {
            return;
        }
        int directions = metadata.form().directions();
        if (directions < source.directions()) {
            inputs.loss(
                    "The sheet has " + directions + " of the original's " + source.directions()
                            + " directions, since only some clips were exported, so the game cannot turn this unit. Export all clips.");
        } else if (shown.count() < source.frames() && !liked) {
            inputs.loss("The sheet has " + shown.count() + " of the original's " + source.frames() + " frames.");
        }
        if (source.exported().applied().length > 0) {
            inputs.note("The sheet was exported with another palette applied, and the file has those colours.");
        }
    }

    /** Where frames that were placed on their canvas have their corner. Release 1.1.0 did not record that they were. */
    private @Nullable Point placeOf(Dimension size) {
        Sprite sprite = metadata.form().sprite();
        SheetSource source = metadata.source();
        if (sprite == null || source != null) {
            return sprite == null || source == null ? null : source.place();
        }
        boolean fillsCanvas = size.width == sprite.canvasWidth() && size.height == sprite.canvasHeight();
        return fillsCanvas && (sprite.x() > 0 || sprite.y() > 0) ? new Point() : null;
    }

    /** The original's part of the canvas, grown to take in whatever was painted beside it. */
    private Rectangle paintedArea(PictureSequence.Pictures pictures, Dimension size, Point place) throws IOException {
        Sprite sprite = requireNonNull(metadata.form().sprite());
        Dimension stored = metadata.source() == null
                ? new Dimension(1, 1)
                : metadata.source().stored();
        Rectangle area = new Rectangle(new Point(sprite.x() - place.x, sprite.y() - place.y), stored);
        int background = metadata.palette()[Sprite.BACKGROUND];
        pictures.forEach((position, picture) -> {
            inputs.checkCancelled();
            int[] colours = picture.colours();
            for (int i = 0; i < colours.length; i++) {
                if (colours[i] >>> 24 != 0
                        && colours[i] != background
                        && !area.contains(i % size.width, i / size.width)) {
                    area.add(new Rectangle(i % size.width, i / size.width, 1, 1));
                }
            }
        });
        Rectangle within = area.intersection(new Rectangle(size));
        return within.isEmpty() ? new Rectangle(size) : within;
    }

    private static PictureSequence.Pictures cropped(PictureSequence.Pictures pictures, Dimension size, Rectangle area) {
        int[] places = new int[area.width * area.height];
        Arrays.setAll(places, i -> (area.y + i / area.width) * size.width + area.x + i % area.width);
        return visitor -> pictures.forEach((position, picture) -> visitor.visit(position, picture.sampledAt(places)));
    }
}
