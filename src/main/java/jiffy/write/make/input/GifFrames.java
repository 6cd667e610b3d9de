package jiffy.write.make.input;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.model.Delay;
import jiffy.read.document.Limits;
import jiffy.read.picture.GifPicture;

/** An animated GIF, with its delays as a browser takes them. */
public final class GifFrames implements InputKind {
    /** Browsers and FFmpeg show a frame for this long if it states 10 ms or less. */
    private static final Delay SLOWED = Delay.ofMillis(100);

    @Override
    public boolean accepts(Location file, Wanted wanted) throws IOException {
        try (ByteSource source = file.open()) {
            return GifPicture.matches(source.read(0, 4));
        }
    }

    @Override
    public PictureSequence read(Location file, Wanted wanted, InputFiles inputs) throws IOException {
        return inputs.withFileName(file, () -> read(file, inputs));
    }

    private static PictureSequence read(Location location, InputFiles inputs) throws IOException {
        GifPicture gif = new GifPicture(inputs.closeLater(location.open()));
        if (!gif.isComplete()) {
            inputs.damage(location.displayName() + " does not end as a GIF should, so frames may be missing.");
        }
        Limits.checkPicture(gif.width(), gif.height());
        List<Integer> stated = gif.delays();
        if (gif.isAnimated() && stated.stream().anyMatch(hundredths -> hundredths <= 1)) {
            inputs.note("Some of the GIF's frames state a delay of 10 ms or none, which a browser shows for 100 ms, and"
                    + " so does Jiffy unless a frame rate is given.");
        }
        List<Delay> delays = stated.stream()
                .map(hundredths -> hundredths <= 1 ? SLOWED : new Delay(hundredths, 100))
                .toList();
        PictureSequence.Pictures pictures = visitor -> inputs.withFileName(location, () -> {
            AtomicInteger position = new AtomicInteger();
            gif.forEach(picture -> visitor.visit(position.getAndIncrement(), picture));
            return gif;
        });
        return PictureSequence.of(location.displayName(), gif.width(), gif.height(), delays.size(), delays, pictures);
    }
}
