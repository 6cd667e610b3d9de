package jiffy.write.make.input;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.model.Delay;
import jiffy.read.document.Limits;
import jiffy.read.picture.ApngPicture;

/** An animated PNG, with its delays. */
public final class ApngFrames implements InputKind {
    private static final Delay UNSTATED = Delay.ofMillis(100);

    @Override
    public boolean accepts(Location file, Wanted wanted) throws IOException {
        try (ByteSource source = file.open()) {
            return ApngPicture.matches(source);
        }
    }

    @Override
    public PictureSequence read(Location file, Wanted wanted, InputFiles inputs) throws IOException {
        ApngPicture apng = inputs.withFileName(file, () -> {
            ApngPicture opened = new ApngPicture(inputs.closeLater(file.open()));
            Limits.checkPicture(opened.width(), opened.height());
            return opened;
        });
        if (apng.delays().size() > 1 && apng.delays().contains(Delay.NONE) && wanted.delay() == null) {
            inputs.note("Some of the PNG's frames state no delay, and are shown for 100 ms as in a browser.");
        }
        List<Delay> delays = apng.delays().stream()
                .map(delay -> delay.equals(Delay.NONE) ? UNSTATED : delay)
                .toList();
        return PictureSequence.of(
                file.displayName(),
                apng.width(),
                apng.height(),
                delays.size(),
                delays,
                visitor -> inputs.withFileName(file, () -> {
                    AtomicInteger position = new AtomicInteger();
                    apng.forEach(picture -> visitor.visit(position.getAndIncrement(), picture));
                    return apng;
                }));
    }
}
