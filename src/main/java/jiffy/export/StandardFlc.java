package jiffy.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import jiffy.document.FlicForm;
import jiffy.encode.FlicDelays;
import jiffy.encode.FlicWriter;
import jiffy.io.StagedOutput;
import jiffy.vga.PixelFormat;

/** A FLC that every reader takes. */
final class StandardFlc {
    private StandardFlc() {}

    static void write(FrameSequence source, StagedOutput file, Set<String> notes) throws IOException {
        if (source.count() > FlicWriter.MAX_FRAMES) {
            throw new IOException("A FLC holds at most 65,535 frames; export a range of them.");
        }
        FlicDelays flicDelays = FlicDelays.keepingTotal(FlicForm.Variant.FLC, source.delays(), notes);
        FlicWriter writer = new FlicWriter(
                FlicForm.plain(
                        FlicForm.Variant.FLC,
                        PixelFormat.INDEXED,
                        source.geometry().shape()),
                source.width(),
                source.height(),
                flicDelays.speed(),
                file);
        source.forEach(0, 1, (position, frame) -> {
            if (position == 0
                    && (!frame.isPaletted()
                            || Arrays.stream(frame.colours()).anyMatch(colour -> colour >>> 24 < 0xFF))) {
                notes.add("A standard FLC has no transparency, so its frames are opaque.");
            }
            writer.add(frame.indices(), frame.colours(), flicDelays.ownDelay(position));
        });
        writer.finish();
        writer.noteIncompatibilities(notes);
    }
}
