package jiffy.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jiffy.io.Assets;
import jiffy.io.staging.StagedFiles;
import jiffy.io.text.FileNames;

/** The freedesktop.org way: a desktop entry, a MIME package and an icon under the user's data folder. */
record LinuxAssociations(Path dataHome, Path configHome, List<String> launcher, FileAssociations.Tools tools)
        implements FileAssociations {
    static final String ENTRY = "jiffy.desktop";

    /**
     * The MIME types of a FLIC. shared-mime-info reports the first, and {@code file}, which minimal desktops use, the
     * other two.
     */
    static final List<String> TYPES = List.of("video/x-flic", "video/x-fli", "video/x-flc");

    private static final String PLAIN = "[\\w./+-]+";

    /** The names of the links that {@link #withoutSpaces} may make, one for each word of the launcher. */
    private static final List<String> LINKS = List.of("program", "option", "jiffy.jar");

    @Override
    public void register() throws IOException {
        List<String> words = new ArrayList<>();
        for (String word : launcher) {
            words.add(quoted(withoutSpaces(word, link(words.size()))));
        }
        String exec = String.join(" ", words);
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
        for (int word = 0; word < LINKS.size(); word++) {
            Files.deleteIfExists(link(word));
        }
        link(0).resolveSibling("").toFile().delete();
        if (removed) {
            refreshCaches();
        }
    }

    @Override
    public boolean isRegistered() {
        return Files.exists(entryFile());
    }

    /** Desktops that lack these tools do not read their caches either. */
    private void refreshCaches() {
        tools.run(List.of("update-mime-database", dataHome.resolve("mime").toString()));
        tools.run(List.of(
                "update-desktop-database", dataHome.resolve("applications").toString()));
    }

    /**
     * {@code xdg-open} without a desktop does not understand quotes, so a path that needs them is reached through a
     * link.
     */
    private static String withoutSpaces(String word, Path link) throws IOException {
        Files.deleteIfExists(link);
        if (word.matches(PLAIN) || !link.toString().matches(PLAIN)) {
            return word;
        }
        StagedFiles.createFolderFor(link);
        return Files.createSymbolicLink(link, FileNames.path(word)).toString();
    }

    private Path link(int word) {
        return dataHome.resolve("jiffy").resolve(LINKS.get(word));
    }

    private static String quoted(String word) {
        if (word.matches(PLAIN)) {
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
