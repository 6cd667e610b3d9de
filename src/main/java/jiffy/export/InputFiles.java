package jiffy.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import jiffy.render.Colouring;

/** The files that a run reads, known by identity, so that no link or other spelling lets one be overwritten. */
public final class InputFiles {
    private final Set<Object> identities = new HashSet<>();

    public InputFiles(Collection<Path> files, Colouring colouring) {
        files.forEach(this::add);
        if (colouring.replacement() != null) {
            add(colouring.replacement().path());
        }
    }

    private void add(Path file) {
        identity(file).ifPresent(identities::add);
    }

    boolean contains(Path file) {
        return identity(file).filter(identities::contains).isPresent();
    }

    private static Optional<Object> identity(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return Optional.of(key == null ? file.toRealPath() : key);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
