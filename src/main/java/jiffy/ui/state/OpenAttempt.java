package jiffy.ui.state;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import jiffy.desktop.Failures;
import jiffy.io.PlainText;
import jiffy.location.Location;

/**
 * The result of trying some locations in turn until one opens.
 *
 * @param file what opened, if it is a file
 * @param folder what opened, if it is a folder
 * @param refusals a sentence for each location that did not open
 */
record OpenAttempt(Optional<OpenFile> file, Optional<Location> folder, List<String> refusals) {
    /** Reads the disk, so it is not for the event thread. */
    static OpenAttempt of(List<Location> candidates, int frame, BooleanSupplier superseded) {
        List<String> refusals = new ArrayList<>();
        for (Location location : candidates) {
            try {
                if (superseded.getAsBoolean()) {
                    break;
                }
                return location.isFolder()
                        ? new OpenAttempt(Optional.empty(), Optional.of(location), refusals)
                        : new OpenAttempt(Optional.of(OpenFile.load(location, frame)), Optional.empty(), refusals);
            } catch (IOException | RuntimeException | Error failure) {
                refusals.add(location.shownName() + ": " + Failures.report(failure));
            }
        }
        return new OpenAttempt(Optional.empty(), Optional.empty(), refusals);
    }

    Optional<Notice> notice() {
        String more = refusals.size() > 1
                ? " " + PlainText.count(refusals.size() - 1L, "more file") + " could not be opened either."
                : "";
        return refusals.stream()
                .findFirst()
                .map(first -> new Notice(Notice.Severity.ERROR, first + more, Notice.Action.NONE));
    }
}
