package jiffy.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Edits the manifest inside a Windows launcher. Unless that asks for UTF-8, Java gets a question mark for each letter
 * that the ANSI code page lacks, in its arguments and in its own path.
 */
final class LauncherManifest {
    private static final String SETTINGS_END = "</asmv3:windowsSettings>";
    private static final String UTF_8_SETTING =
            "<activeCodePage xmlns=\"http://schemas.microsoft.com/SMI/2019/WindowsSettings\">UTF-8</activeCodePage>";

    private LauncherManifest() {}

    /** The resource must keep its length, so room is made by writing its empty elements in their short form. */
    static void askForUtf8(Path launcher) throws IOException {
        String program = Files.readString(launcher, ISO_8859_1);
        Matcher found = Pattern.compile("(?s)<assembly .*?</assembly>").matcher(program);
        String manifest = found.find() ? found.group() : "";
        String changed = manifest.replaceAll("<(\\w+)( [^<>]*)></\\1>", "<$1$2/>")
                .replace(SETTINGS_END, UTF_8_SETTING + SETTINGS_END);
        if (!changed.contains(UTF_8_SETTING) || changed.length() > manifest.length()) {
            throw new IOException("The manifest of this JDK's launcher has no room to ask for UTF-8; use a JDK 17.");
        }
        launcher.toFile().setWritable(true);
        Files.writeString(
                launcher,
                program.replace(manifest, changed + " ".repeat(manifest.length() - changed.length())),
                ISO_8859_1);
    }
}
