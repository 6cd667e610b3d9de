package jiffy.desktop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jiffy.io.Platform;
import jiffy.io.staging.TemporaryFile;
import jiffy.io.text.TextDecoder;

/**
 * Reads and writes Windows's registry through {@code reg.exe}. Keys go both ways as {@code .reg} files, whose form, unlike
 * what that program prints, is the same in every language, and needs no quoting for a command line.
 */
record Registry(FileAssociations.Tools tools) {
    /** The lines that describe a key and those below it; none if there is no such key. */
    List<String> export(String key) throws IOException {
        try (TemporaryFile file = new TemporaryFile("key.reg")) {
            return run("export", key, file.path().toString(), "/y")
                    ? TextDecoder.lines(Files.readAllBytes(file.path())).stream()
                            .skip(1)
                            .filter(line -> !line.isBlank())
                            .toList()
                    : List.of();
        }
    }

    boolean has(String key) {
        return run("query", key);
    }

    void apply(List<String> lines) throws IOException {
        try (TemporaryFile file = new TemporaryFile("jiffy.reg")) {
            String text = "\uFEFFWindows Registry Editor Version 5.00\r\n\r\n" + String.join("\r\n", lines) + "\r\n";
            Files.writeString(file.path(), text, StandardCharsets.UTF_16LE);
            if (!run("import", file.path().toString())) {
                throw new IOException("Windows refused the change to the registry.");
            }
        }
    }

    /** The line that sets a key's default value. */
    static String defaultValue(String text) {
        return "@=\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** The line of an export that holds the key's own default value, unless that is empty. */
    static Optional<String> defaultIn(List<String> exported) {
        return exported.stream()
                .skip(1)
                .takeWhile(line -> !line.startsWith("["))
                .filter(line -> line.startsWith("@=") && !line.equals(defaultValue("")))
                .findFirst();
    }

    private boolean run(String... words) {
        return tools.run(Stream.concat(Stream.of(Platform.windowsTool("reg.exe")), Stream.of(words))
                .toList());
    }
}
