package jiffy.ui.state;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A message that goes away by itself.
 *
 * @param savedFile a file that the toast offers to show in its folder
 */
public record ToastMessage(String text, Optional<Path> savedFile) {}
