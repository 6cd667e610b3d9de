package jiffy.write.flic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.StagedOutput;
import jiffy.read.form.FlicForm;
import jiffy.vga.Palettes;

/** Writes a whole FLIC in a form. {@code edit}, {@code export} and {@code make} all save through this. */
public record FlicSaver(FlicForm form, int width, int height, FlicDelays delays) {
    /** Takes each frame in turn, as the form's pixel format stores it. */
    @FunctionalInterface
    public interface Sink {
        void add(int position, byte[] pixels, int[] palette) throws IOException;
    }

    /** Gives the frames in order. */
    @FunctionalInterface
    public interface Frames {
        void forEach(Sink sink) throws IOException;
    }

    /**
     * Stages the file; the caller commits it.
     *
     * @param remarks gets a sentence for whatever is rounded, and for each common program that will refuse the file
     */
    public void write(Frames frames, StagedFiles files, Path target, Set<String> remarks) throws IOException {
        FlicWriter.checkFrameCount(delays.count());
        int clipLength = delays.count() / form.directions();
        try (StagedOutput out = files.open(target)) {
            FlicWriter writer = new FlicWriter(form, width, height, delays.speed(), out);
            frames.forEach((position, pixels, palette) -> {
                if (form.profile().colours().sixBit()
                        && Arrays.stream(palette).anyMatch(colour -> colour != Palettes.inSixBits(colour))) {
                    remarks.add("A " + form.profile().description()
                            + " has 6 bits for each of red, green and blue, so colours were rounded.");
                }
                writer.add(pixels, palette, delays.ownDelay(position));
                if ((position + 1) % clipLength == 0) {
                    writer.endClip();
                }
            });
            writer.finish();
            writer.noteIncompatibilities(remarks);
        }
    }
}
