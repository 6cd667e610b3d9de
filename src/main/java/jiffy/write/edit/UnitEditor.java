package jiffy.write.edit;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import jiffy.edit.Edit;
import jiffy.edit.FrameSteps;
import jiffy.edit.Step;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.game.UnitIni;
import jiffy.io.Progress;
import jiffy.io.WriteException;
import jiffy.io.source.ByteSource;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;
import jiffy.write.make.input.Notes;

/** Applies steps to every action of a unit, and writes the unit into a folder: its INI, its FLCs and its sounds, all or none. */
public final class UnitEditor {
    private UnitEditor() {}

    /** Returns what the user should know about the result. */
    public static Notes write(UnitIni unit, Step steps, Path folder, WritePolicy policy, Progress progress)
            throws IOException {
        Notes notes = new Notes();
        Map<Path, Location> animations = filesOf(unit, UnitIni.Action::animation, folder, notes);
        Map<Path, Location> copies = filesOf(unit, UnitIni.Action::sound, folder, notes);
        copies.put(folder.resolve(FileNames.path(unit.location().name())), unit.location());
        if (animations.isEmpty()) {
            throw new IOException("None of the unit's animations is in its folder.");
        }
        Stream.concat(animations.values().stream(), copies.values().stream())
                .forEach(input -> input.file().ifPresent(policy::protect));
        List<Path> targets = Stream.concat(animations.keySet().stream(), copies.keySet().stream())
                .toList();
        for (Path target : targets) {
            policy.createFolderFor(target);
        }
        Set<IntBuffer> palettes = new HashSet<>();
        try (StagedFiles files = policy.stage(targets)) {
            for (Map.Entry<Path, Location> action : animations.entrySet()) {
                double before = targets.indexOf(action.getKey());
                try (Animation source = GameFiles.open(action.getValue(), SpriteView.AS_STORED)) {
                    Edit edit = steps.then(FrameSteps.fitToForm()).apply(Edit.of(source));
                    if (!edit.frames().get(0).changes().isEmpty()) {
                        palettes.add(IntBuffer.wrap(source.firstFrame().palette()));
                    }
                    EditSaver.write(
                            edit,
                            files,
                            action.getKey(),
                            notes,
                            done -> progress.report((before + done) / animations.size()));
                } catch (WriteException notThisFile) {
                    throw notThisFile;
                } catch (IOException failure) {
                    throw new IOException(action.getValue().displayName() + ": " + Wording.causeOf(failure), failure);
                }
            }
            for (Map.Entry<Path, Location> copy : copies.entrySet()) {
                try (ByteSource source = copy.getValue().open()) {
                    files.copy(copy.getKey(), new byte[0], source, done -> progress.report(1));
                }
            }
            files.commit();
        }
        if (palettes.size() > 1) {
            notes.losses()
                    .add(
                            "The actions have different palettes, so an entry may stand for another part of the unit in each.");
        }
        return notes;
    }

    /** Each file of the unit's own, by its target. The INI is copied as it is, so one in another folder stays another unit's. */
    private static Map<Path, Location> filesOf(
            UnitIni unit, Function<UnitIni.Action, String> kind, Path folder, Notes notes) throws IOException {
        Map<Path, Location> files = new LinkedHashMap<>();
        for (String path : unit.actions().stream()
                .map(kind)
                .filter(named -> !named.isEmpty())
                .distinct()
                .toList()) {
            Optional<Location> file = UnitIni.find(unit.location(), path);
            boolean isBelow =
                    !path.contains("..") && unit.location().findRelative(path).isPresent();
            boolean isBeside = file.isPresent()
                    && file.equals(unit.location().findRelative(file.get().name()));
            if (file.isPresent() && (isBeside || isBelow)) {
                files.put(
                        folder.resolve(FileNames.path(
                                isBeside
                                        ? file.get().name()
                                        : path.replace('\\', '/').replaceFirst("^/+", ""))),
                        file.get());
            }
            if (file.isEmpty() || !(isBeside || isBelow)) {
                notes.losses()
                        .add("The INI names " + path
                                + ", which is not in the unit's folder, so that is left as it is.");
            } else if (path.startsWith("..")) {
                notes.losses()
                        .add("The INI reaches " + path
                                + " by way of its old folder's name, so keep that name for the new one.");
            }
        }
        return files;
    }
}
