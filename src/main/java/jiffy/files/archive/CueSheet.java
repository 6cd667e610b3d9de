package jiffy.files.archive;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.text.SafeText;
import jiffy.io.text.TextDecoder;
import jiffy.model.RefusedFileException;

/** A cue sheet, which is the text that lists a CD's tracks. It shows what the image of its data track holds. */
record CueSheet(Location image) implements Container {
    static final Container.Kind KIND = new Container.Kind((head, source) -> matches(source), CueSheet::open);

    private static final int MAX_BYTES = 32 * 1024;
    private static final Pattern FILE = Pattern.compile("(?i)FILE\\s+\"?([^\"]+?)\"?\\s+(BINARY|MOTOROLA)");
    private static final Pattern DATA_TRACK = Pattern.compile("(?i)TRACK\\s+\\d+\\s+MODE[12]/\\d+");
    private static final int MAX_LINE = 300;

    static boolean matches(ByteSource source) throws IOException {
        return imageName(source).isPresent();
    }

    private static Optional<String> imageName(ByteSource source) throws IOException {
        if (source.length() > MAX_BYTES) {
            return Optional.empty();
        }
        Optional<String> name = Optional.empty();
        for (String line : TextDecoder.lines(source.read(0, MAX_BYTES)).stream()
                .map(String::strip)
                .filter(any -> any.length() <= MAX_LINE)
                .toList()) {
            Matcher file = FILE.matcher(line);
            if (file.matches()) {
                name = Optional.of(file.group(1));
            } else if (DATA_TRACK.matcher(line).matches()) {
                return name;
            }
        }
        return Optional.empty();
    }

    private static Container open(ByteSource source, Location sheet) throws IOException {
        // The path is often one on the machine that made the image.
        String name = imageName(source).orElse("").replaceFirst(".*[/\\\\]", "");
        return new CueSheet(sheet.findRelative(name)
                .filter(image -> !Containers.isPointer(image))
                .orElseThrow(() -> new RefusedFileException(
                        "This cue sheet's image, " + SafeText.of(name) + ", is not beside it.")));
    }

    @Override
    public void list(Visitor visitor, Progress progress) throws IOException {
        try (OpenContainers.Handle handle = OpenContainers.acquire(image)) {
            handle.container().list(visitor, progress);
        }
    }

    @Override
    public Optional<String> find(String entry) throws IOException {
        try (OpenContainers.Handle handle = OpenContainers.acquire(image)) {
            return handle.container().find(entry);
        }
    }

    @Override
    public Optional<SearchWarning> warning(String subject) throws IOException {
        try (OpenContainers.Handle handle = OpenContainers.acquire(image)) {
            return handle.container().warning(image.displayName());
        }
    }

    @Override
    public ByteSource open(String entry) throws IOException {
        return new EntryLocation(image, entry).open();
    }

    @Override
    public String emptyReason() {
        return "This cue sheet's image holds no FLIC.";
    }
}
