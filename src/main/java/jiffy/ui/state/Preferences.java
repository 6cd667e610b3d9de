package jiffy.ui.state;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jiffy.desktop.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The choices that are saved between runs. */
public final class Preferences {
    public final ObservableValue<Boolean> squarePixels;
    public final ObservableValue<Boolean> lightTheme;
    public final ObservableValue<Boolean> paletteVisible;
    public final ObservableValue<Boolean> inspectorVisible;
    public final ObservableValue<List<Path>> recentFiles;

    public final ObservableValue<Integer> paletteWidth;
    public final ObservableValue<Boolean> paletteMarks;
    public final ObservableValue<Settings.LastExport> lastExport;
    public final ObservableValue<Settings.Painting> painting;

    Preferences(Settings settings) {
        painting = new ObservableValue<>(settings.painting());
        paletteWidth = new ObservableValue<>(settings.paletteView().width());
        paletteMarks = new ObservableValue<>(settings.paletteView().marks());
        lastExport = new ObservableValue<>(settings.lastExport());
        squarePixels = new ObservableValue<>(settings.squarePixels());
        lightTheme = new ObservableValue<>(settings.lightTheme());
        paletteVisible = new ObservableValue<>(settings.paletteVisible());
        inspectorVisible = new ObservableValue<>(settings.inspectorVisible());
        recentFiles = new ObservableValue<>(settings.recentFiles());
    }

    void addRecent(Path file) {
        Set<Path> files = new LinkedHashSet<>(List.of(file));
        files.addAll(recentFiles.get());
        recentFiles.set(List.copyOf(files).subList(0, Math.min(files.size(), Settings.MAX_RECENT)));
    }

    public void onChange(Runnable action) {
        ObservableValue.onAnyChange(action, squarePixels, lightTheme, paletteVisible, inspectorVisible);
        ObservableValue.onAnyChange(action, recentFiles, paletteWidth, paletteMarks, lastExport, painting);
    }

    public Settings toSettings(Settings.@Nullable Bounds window, boolean maximised) {
        return new Settings(
                window,
                maximised,
                lightTheme.get(),
                paletteVisible.get(),
                inspectorVisible.get(),
                squarePixels.get(),
                recentFiles.get(),
                new Settings.PaletteView(paletteWidth.get(), paletteMarks.get()),
                lastExport.get(),
                painting.get());
    }
}
