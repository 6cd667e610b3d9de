package jiffy.desktop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import jiffy.files.location.Recognition;

/**
 * A program identifier under {@code HKEY_CURRENT_USER}, offered for each extension. No default is overwritten: Windows
 * uses Jiffy where nothing else is registered, and otherwise asks. The keys go through a {@code .reg} file, which
 * spares them the quoting of Windows command lines.
 */
record WindowsAssociations(List<String> launcher, FileAssociations.Tools tools) implements FileAssociations {
    private static final String CLASSES = "HKEY_CURRENT_USER\\Software\\Classes\\";
    private static final String PROGRAM = "Jiffy.Flic";

    @Override
    public void register() throws IOException {
        String command = launcher.stream().map(word -> '"' + word + '"').collect(Collectors.joining(" ")) + " \"%1\"";
        apply("[" + CLASSES + PROGRAM + "]\n@=\"FLIC animation\"\n\n"
                + "[" + CLASSES + PROGRAM + "\\shell\\open]\n\"FriendlyAppName\"=\"Jiffy\"\n\n"
                + "[" + CLASSES + PROGRAM + "\\shell\\open\\command]\n"
                + "@=\"" + command.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\n\n"
                + forEachExtension("\"\""));
    }

    @Override
    public void unregister() throws IOException {
        apply("[-" + CLASSES + PROGRAM + "]\n\n" + forEachExtension("-"));
    }

    @Override
    public boolean isRegistered() {
        return tools.run(List.of("reg", "query", CLASSES + PROGRAM));
    }

    private static String forEachExtension(String value) {
        return Recognition.FLIC_EXTENSIONS.stream()
                .map(extension ->
                        "[" + CLASSES + "." + extension + "\\OpenWithProgids]\n\"" + PROGRAM + "\"=" + value + "\n\n")
                .collect(Collectors.joining());
    }

    private void apply(String keys) throws IOException {
        Path script = Files.createTempFile("jiffy", ".reg");
        try {
            String text = "\uFEFFWindows Registry Editor Version 5.00\n\n" + keys;
            Files.writeString(script, text.replace("\n", "\r\n"), StandardCharsets.UTF_16LE);
            if (!tools.run(List.of("reg", "import", script.toString()))) {
                throw new IOException("Windows refused the change to the registry.");
            }
        } finally {
            Files.deleteIfExists(script);
        }
    }
}
