package jiffy.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands. This is read before a window opens too, so it names their classes and does not touch picocli. */
public enum Subcommand {
    INFO(InfoCommand.class),
    CHECK(CheckCommand.class),
    CATALOGUE(CatalogueCommand.class),
    EXPORT(ExportCommand.class),
    EXTRACT(ExtractCommand.class),
    MAKE(MakeCommand.class),
    EDIT(EditCommand.class),
    FRAMEMD5(FrameMd5Command.class),
    THUMBNAIL(ThumbnailCommand.class),
    REGISTER(RegisterCommand.class),
    UNREGISTER(RegisterCommand.Undo.class);

    /** picocli's own command, which describes the others. */
    static final String HELP = "help";

    private final Class<?> type;

    /** @param type has a constructor that takes a {@link Terminal} */
    Subcommand(Class<?> type) {
        this.type = type;
    }

    static Optional<Subcommand> named(String word) {
        return Stream.of(values())
                .filter(command -> command.word().equals(word))
                .findFirst();
    }

    /** What the user types. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Object create(Terminal terminal) {
        try {
            return type.getDeclaredConstructor(Terminal.class).newInstance(terminal);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(type.getName(), impossible);
        }
    }
}
