package jiffy.ui.export;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.awt.event.HierarchyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.OptionalInt;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import jiffy.engine.Playhead;
import jiffy.io.text.Wording;
import jiffy.model.PixelShape;
import jiffy.read.document.Document;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.vga.Palettes;
import jiffy.write.export.Export;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportSource;
import jiffy.write.export.frames.FrameSequence;
import net.miginfocom.swing.MigLayout;

/** The first frame as it will be written, beside the result's size and length. */
final class ExportPreview extends JPanel {
    /** Beyond this, a trial would take many seconds of the processor, and perhaps the temporary folder's room. */
    private static final long MAX_MEASURED_PIXELS = 1L << 29;

    private final JLabel picture = Widgets.named("Export preview", new JLabel());
    private final JTextArea summary = Widgets.named("Export summary", Widgets.wrapping(""));
    private final transient LatestTaskRunner measuring = new LatestTaskRunner();
    private final transient Thumbnail placeholder;
    private final transient LatestTaskRunner decoding = new LatestTaskRunner();

    ExportPreview(Component owner) {
        super(new MigLayout("insets 0 0 4 0, gap 12, fillx", "[][grow, fill]"));
        placeholder = Thumbnail.blank(160, 120, owner);
        picture.setIcon(placeholder);
        add(picture);
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0 && !isDisplayable()) {
                measuring.cancel();
            }
        });
        add(summary, "w 200:200:, aligny center");
    }

    /** @throws IOException with the reason, if the export cannot be written */
    void show(Export export) throws IOException {
        Document document = export.animation().document();
        ExportOptions options = export.options();
        int frame = new ExportSource(export.animation(), options, done -> {}).frameAt(0);
        String description = export.describe();
        summary.setText(description);
        measure(export, description);
        PixelShape shape = options.trueShape() ? document.geometry().shape() : PixelShape.SQUARE;
        decoding.run(
                superseded -> {
                    Playhead playhead = export.animation().newPlayhead();
                    playhead.seek(frame, superseded);
                    return asWritten(placeholder.showing(playhead.picture(), options.overrides(), shape), export);
                },
                picture::setIcon,
                failure -> picture.setIcon(placeholder));
    }

    /** Does to a thumbnail's transparency what the export will. */
    private static Thumbnail asWritten(Thumbnail thumbnail, Export export) {
        BufferedImage image = requireNonNull(thumbnail.image());
        OptionalInt background = export.options().background();
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int colour = image.getRGB(x, y);
                image.setRGB(
                        x,
                        y,
                        export.format()
                                .writer()
                                .asWritten(
                                        background.isPresent()
                                                ? Palettes.over(colour, background.getAsInt())
                                                : colour));
            }
        }
        return thumbnail;
    }

    /** Only writing tells the size, so the export is tried in a temporary folder. */
    private void measure(Export export, String description) throws IOException {
        measuring.cancel();
        FrameSequence frames = new ExportSource(export.animation(), export.options(), done -> {});
        if ((long) frames.width() * frames.height() * frames.count() > MAX_MEASURED_PIXELS) {
            summary.setText(description + "\nToo long to measure beforehand");
            return;
        }
        measuring.run(
                superseded -> export.measure(LatestTaskRunner.cancellingWhen(superseded)),
                bytes -> summary.setText(description.replaceFirst("(?m)$", ", " + Wording.bytes(bytes))),
                unwritable -> summary.setText(description));
    }
}
