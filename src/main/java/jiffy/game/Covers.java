package jiffy.game;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jiffy.engine.Animation;
import jiffy.files.disk.DiskFolder;
import jiffy.files.location.Location;
import jiffy.io.text.FileNames;
import jiffy.read.document.IndexScope;
import jiffy.read.form.GameColours;
import jiffy.read.form.Profile;
import jiffy.read.format.Formats;

/** What a game's files look like among thumbnails: a unit stands for its folder, and a shadow is part of its sprite. */
public final class Covers {
    private Covers() {}

    /** The file whose picture stands for a unit's folder or INI. Any other file stands for itself, and any other folder has none. */
    public static Optional<Location> of(Location location) throws IOException {
        Optional<DiskFolder> folder = DiskFolder.at(location);
        List<Location> inis = folder.isPresent() ? unitsIn(folder.get()) : List.of(location);
        Optional<UnitIni> unit = inis.isEmpty() ? Optional.empty() : UnitIni.read(inis.get(0));
        if (unit.isEmpty()) {
            return Optional.of(location).filter(any -> folder.isEmpty());
        }
        return unit.get().actions().stream()
                .map(UnitIni.Action::name)
                .min(Comparator.comparing(name -> !name.equals("DEFAULT")))
                .map(name -> new ActionLocation(inis.get(0), name));
    }

    /** The units' INIs that lie directly in a folder. */
    public static List<Location> unitsIn(DiskFolder folder) throws IOException {
        return folder.files().stream().filter(Covers::isUnit).toList();
    }

    /** The INI beside a file in an archive. The game names a unit's INI as its folder. */
    public static Optional<Location> unitBeside(Location file, String folderName) throws IOException {
        return file.findRelative(folderName + ".ini").filter(Covers::isUnit);
    }

    private static boolean isUnit(Location file) {
        try {
            return FileNames.extension(file.name()).equals("ini")
                    && UnitIni.read(file).isPresent();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether a file is drawn as the shadow of a sprite beside it. */
    public static boolean isShadow(Location file) {
        String name = file.name();
        for (Profile profile : Formats.profiles()) {
            GameColours game = profile.colours().game();
            String ending = game == null || game.shadowFile() == null
                    ? ""
                    : game.shadowFile().ending();
            int stem = name.length() - ending.length();
            if (!ending.isEmpty() && name.regionMatches(true, stem, ending, 0, ending.length())) {
                return hasShadow(file, name.substring(0, stem) + "." + profile.extension());
            }
        }
        return false;
    }

    private static boolean hasShadow(Location beside, String spriteName) {
        try {
            Optional<Location> sprite = beside.findRelative(spriteName);
            if (sprite.isEmpty()) {
                return false;
            }
            try (Animation animation = Animation.open(sprite.get(), IndexScope.FIRST_FRAME)) {
                GameColours game = animation.document().extras().gameColours();
                return game != null && game.shadowFile() != null;
            }
        } catch (IOException unreadable) {
            return false;
        }
    }
}
