package jiffy.write.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import jiffy.io.text.FileNames;
import jiffy.read.document.Document;
import jiffy.read.format.profile.StandardProfiles;
import jiffy.write.export.format.FlcExportWriter;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.format.PaletteWriter;
import jiffy.write.export.format.WavWriter;
import jiffy.write.export.gif.GifWriter;
import jiffy.write.export.pcx.PcxSequenceWriter;
import jiffy.write.export.pcx.StoryboardWriter;
import jiffy.write.export.png.ApngWriter;
import jiffy.write.export.png.PngSequenceWriter;
import jiffy.write.export.video.VideoWriter;
import jiffy.write.sheet.SheetWriter;

/** What can be written. A constant's name is the one that {@code --format} and the settings use. */
@SuppressWarnings("ImmutableEnumChecker") // A writer keeps no state.
public enum ExportFormat {
    GIF(new GifWriter()),
    APNG(new ApngWriter()),
    MP4(VideoWriter.mp4()),
    WEBM(VideoWriter.webm()),
    PNG(new PngSequenceWriter()),
    PCX(new PcxSequenceWriter()),
    SHEET(new SheetWriter()),
    STORYBOARD(new StoryboardWriter()),
    FLC(new FlcExportWriter(StandardProfiles.FLC)),
    FLI(new FlcExportWriter(StandardProfiles.FLI)),
    GPL(PaletteWriter.gimp()),
    PAL(PaletteWriter.jasc()),
    ACT(PaletteWriter.adobe()),
    COL(PaletteWriter.animatorPro()),
    WAV(new WavWriter());

    private final FormatWriter writer;

    ExportFormat(FormatWriter writer) {
        this.writer = writer;
    }

    public static Optional<ExportFormat> ofFile(Path target) {
        String extension = FileNames.extension(FileNames.name(target));
        return Arrays.stream(values())
                .filter(format -> format.extension().equals(extension))
                .findFirst();
    }

    /** The format with an {@link #id}; GIF if there is none such. */
    public static ExportFormat withId(String id) {
        return Arrays.stream(values())
                .filter(format -> format.id().equals(id))
                .findFirst()
                .orElse(GIF);
    }

    /** Every format's extension, for a message. */
    public static String extensions() {
        return Arrays.stream(values())
                .map(format -> "." + format.extension())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public FormatWriter writer() {
        return writer;
    }

    public String extension() {
        return writer.extension();
    }

    public String description() {
        return writer.description();
    }

    public boolean holds(FormatWriter.Feature feature) {
        return writer.holds(feature);
    }

    public boolean matchesExtension(Path target) {
        return writer.suits(FileNames.extension(FileNames.name(target)));
    }

    /** Why a document cannot be written in this format. */
    public Optional<String> refusal(Document document) {
        return document.frameCount() == 0
                ? Optional.of("The file holds no picture to export.")
                : writer.refusal(document);
    }
}
