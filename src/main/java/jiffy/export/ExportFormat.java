package jiffy.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import jiffy.document.Document;
import jiffy.io.FileNames;
import org.jspecify.annotations.Nullable;

/** What can be written. */
public enum ExportFormat {
    GIF("gif", "Animated GIF"),
    APNG("apng", "Animated PNG"),
    MP4("mp4", "MP4 video"),
    WEBM("webm", "WebM video"),
    PNG("png", "PNG sequence"),
    SHEET("json", "Sprite sheet with JSON"),
    FLC("flc", "Standard FLC"),
    GPL("gpl", "GIMP palette"),
    PAL("pal", "JASC palette"),
    ACT("act", "Adobe colour table"),
    COL("col", "Animator Pro palette"),
    WAV("wav", "Sound as WAV");

    private final String extension;
    private final String description;

    ExportFormat(String extension, String description) {
        this.extension = extension;
        this.description = description;
    }

    public static Optional<ExportFormat> ofFile(Path target) {
        String extension = FileNames.extension(FileNames.name(target));
        return Arrays.stream(values())
                .filter(format -> format.extension.equals(extension))
                .findFirst();
    }

    public String extension() {
        return extension;
    }

    public String description() {
        return description;
    }

    /** Whether a file's extension fits this format. {@code .png} also fits an APNG and a sprite sheet. */
    public boolean matchesExtension(Path target) {
        String given = FileNames.extension(FileNames.name(target));
        return given.equals(extension) || (given.equals("png") && (this == APNG || this == SHEET));
    }

    /** Every format's extension, for a message. */
    public static String extensions() {
        return Arrays.stream(values()).map(format -> "." + format.extension).collect(Collectors.joining(", "));
    }

    public boolean isVideo() {
        return this == MP4 || this == WEBM;
    }

    public boolean isPalette() {
        return this == GPL || this == PAL || this == ACT || this == COL;
    }

    /** Why a document cannot be written in this format, or null if it can. */
    public @Nullable String unsupportedReason(Document document) {
        if (document.frameCount() == 0) {
            return "The file holds no picture to export.";
        }
        if ((this == FLC || isPalette()) && !document.geometry().isIndexed()) {
            return "This format needs a palette, and the file is "
                    + document.geometry().format().description() + ".";
        }
        return this == WAV && document.extras().sound().isEmpty() ? "The file holds no sound." : null;
    }
}
