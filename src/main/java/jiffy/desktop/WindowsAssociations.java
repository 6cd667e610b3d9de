package jiffy.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jiffy.files.location.Recognition;
import jiffy.io.Assets;
import jiffy.io.staging.StagedFiles;

/**
 * A program identifier under {@code HKEY_CURRENT_USER}, offered for each extension. It becomes the default only for an
 * extension that has none. The setup registers its copy through this too.
 *
 * @param program {@link #INSTALLED} or {@link #PORTABLE}, so that neither kind of copy disturbs the other's entry
 * @param icon a program or an icon file, which is written if it is the latter
 */
record WindowsAssociations(String program, List<String> launcher, Path icon, Registry registry)
        implements FileAssociations {
    static final String INSTALLED = "Jiffy.Installed";
    static final String PORTABLE = "Jiffy.Flic";
    private static final String CLASSES = "HKEY_CURRENT_USER\\Software\\Classes\\";
    private static final String EVERY_USERS_CLASSES = "HKEY_LOCAL_MACHINE\\Software\\Classes\\";

    /** For the copy that a command line starts. If that is the console program, its windowed twin is registered. */
    static WindowsAssociations of(List<String> launcher, Path configHome, FileAssociations.Tools tools) {
        if (launcher.size() > 1) {
            return new WindowsAssociations(
                    PORTABLE, launcher, configHome.resolve("jiffy/jiffy.ico"), new Registry(tools));
        }
        Path windowed = Path.of(launcher.get(0)).resolveSibling("Jiffy.exe");
        boolean installed = Files.exists(windowed.resolveSibling("uninstall.exe"));
        return new WindowsAssociations(
                installed ? INSTALLED : PORTABLE, List.of(windowed.toString()), windowed, new Registry(tools));
    }

    private boolean hasIconFile() {
        return launcher.size() > 1;
    }

    @Override
    public void register() throws IOException {
        if (hasIconFile()) {
            StagedFiles.replace(icon, Assets.read("/jiffy/assets/installer/jiffy.ico"));
        }
        String command = launcher.stream().map(word -> '"' + word + '"').collect(Collectors.joining(" ")) + " \"%1\"";
        String key = "[" + CLASSES + program;
        List<String> lines = new ArrayList<>(List.of(
                key + "]", Registry.defaultValue("FLIC animation"),
                key + "\\DefaultIcon]", Registry.defaultValue(icon + ",0"),
                key + "\\shell\\open]", "\"FriendlyAppName\"=\"Jiffy\"",
                key + "\\shell\\open\\command]", Registry.defaultValue(command)));
        for (String extension : extensions()) {
            if (Registry.defaultIn(registry.export(CLASSES + extension)).isEmpty()
                    && Registry.defaultIn(registry.export(EVERY_USERS_CLASSES + extension))
                            .isEmpty()) {
                lines.addAll(List.of("[" + CLASSES + extension + "]", Registry.defaultValue(program)));
            }
            lines.addAll(List.of(offersKey(extension), offer(program) + "\"\""));
        }
        registry.apply(lines);
    }

    @Override
    public void unregister() throws IOException {
        List<String> lines = new ArrayList<>(List.of("[-" + CLASSES + program + "]"));
        for (String extension : extensions()) {
            lines.addAll(withdrawal(extension, registry.export(CLASSES + extension)));
        }
        registry.apply(lines);
        if (hasIconFile()) {
            Files.deleteIfExists(icon);
        }
    }

    /** A default that was this copy's passes to the other copy, or goes. So does a key that held nothing else. */
    private List<String> withdrawal(String extension, List<String> present) {
        String key = "[" + CLASSES + extension + "]";
        Set<String> own = Set.of(key, offersKey(extension), Registry.defaultValue(program), offer(program) + "\"\"");
        if (own.containsAll(present)) {
            return List.of("[-" + CLASSES + extension + "]");
        }
        List<String> lines = new ArrayList<>();
        if (Registry.defaultIn(present).equals(Optional.of(Registry.defaultValue(program)))) {
            lines.addAll(
                    List.of(key, present.contains(offer(other()) + "\"\"") ? Registry.defaultValue(other()) : "@=-"));
        }
        if (present.contains(offer(program) + "\"\"")) {
            lines.addAll(List.of(offersKey(extension), offer(program) + "-"));
        }
        return lines;
    }

    @Override
    public boolean isRegistered() {
        return registry.has(CLASSES + program);
    }

    @Override
    public boolean isAnotherCopyRegistered() {
        return registry.has(CLASSES + other());
    }

    private String other() {
        return program.equals(INSTALLED) ? PORTABLE : INSTALLED;
    }

    private static List<String> extensions() {
        return Recognition.FLIC_EXTENSIONS.stream()
                .map(extension -> "." + extension)
                .toList();
    }

    private static String offersKey(String extension) {
        return "[" + CLASSES + extension + "\\OpenWithProgids]";
    }

    private static String offer(String identifier) {
        return '"' + identifier + "\"=";
    }
}
