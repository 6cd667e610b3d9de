package jiffy.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import jiffy.io.Assets;
import jiffy.io.StagedFiles;

/** The freedesktop.org way: a desktop entry, a MIME package and an icon under the user's data folder. */
record LinuxAssociations(Path dataHome, Path configHome, List<String> launcher, FileAssociations.Tools tools)
        implements FileAssociations {
    static final String ENTRY = "jiffy.desktop";

    /** shared-mime-info says the first; {@code file}, which bare desktops ask, says the other two. */
    static final List<String> TYPES = List.of("video/x-flic", "video/x-fli", "video/x-flc");

    @Override
    public void register() throws IOException {
        String exec = launcher.stream().map(LinuxAssociations::quoted).collect(Collectors.joining(" "));
        String entry = new String(Assets.read("/jiffy/desktop/jiffy.desktop"), UTF_8)
                .replace("APPLICATION_LAUNCHER", exec)
                .replace("APPLICATION_ICON", "jiffy");
        StagedFiles.replace(entryFile(), entry.getBytes(UTF_8));
        StagedFiles.replace(mimeFile(), Assets.read("/jiffy/desktop/jiffy-mime.xml"));
        StagedFiles.replace(iconFile(), Assets.read("/jiffy/assets/icons/jiffy.svg"));
        defaults().putFirst(ENTRY, TYPES);
        refreshCaches();
    }

    @Override
    public void unregister() throws IOException {
        defaults().remove(ENTRY);
        boolean removed = false;
        for (Path file : List.of(entryFile(), mimeFile(), iconFile())) {
            removed |= Files.deleteIfExists(file);
        }
        if (removed) {
            refreshCaches();
        }
    }

    /** Desktops that lack these tools do not read their caches either. */
    private void refreshCaches() {
        tools.run(List.of("update-mime-database", dataHome.resolve("mime").toString()));
        tools.run(List.of(
                "update-desktop-database", dataHome.resolve("applications").toString()));
    }

    /** Quotes only where it must, since {@code xdg-open} without a desktop does not understand quotes. */
    private static String quoted(String word) {
        if (word.matches("[\\w./+-]+")) {
            return word;
        }
        String escaped =
                word.replaceAll("[\"`$\\\\]", "\\\\$0").replace("\\", "\\\\").replace("%", "%%");
        return '"' + escaped.replace("\n", "\\n") + '"';
    }

    private MimeAppsList defaults() {
        return new MimeAppsList(configHome.resolve("mimeapps.list"));
    }

    private Path entryFile() {
        return dataHome.resolve("applications").resolve(ENTRY);
    }

    private Path mimeFile() {
        return dataHome.resolve("mime/packages/jiffy.xml");
    }

    private Path iconFile() {
        return dataHome.resolve("icons/hicolor/scalable/apps/jiffy.svg");
    }
}
