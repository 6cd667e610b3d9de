package jiffy.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import jiffy.document.FlicForm;
import jiffy.encode.FlicDelays;
import jiffy.encode.FlicWriter;
import jiffy.format.profile.StandardProfiles;
import jiffy.io.StagedOutput;
import jiffy.model.PixelShape;
import jiffy.vga.PixelFormat;

/** A FLC that every reader takes. */
final class StandardFlc {
    private StandardFlc() {}

    static void write(FrameSequence source, StagedOutput file, Set<String> notes) throws IOException {
        if (source.count() > FlicWriter.MAX_FRAMES) {
            throw new IOException("A FLC holds at most 65,535 frames; export a range of them.");
        }
        FlicDelays flicDelays = FlicDelays.keepingTotal(StandardProfiles.FLC, source.delays(), notes);
        PixelShape shape = source.geometry().shape();
        FlicForm form = StandardProfiles.formFor(PixelFormat.INDEXED, shape);
        FlicWriter writer = new FlicWriter(form, source.width(), source.height(), flicDelays.speed(), file);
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
