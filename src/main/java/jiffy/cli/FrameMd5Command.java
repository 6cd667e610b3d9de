package jiffy.cli;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.io.Failures;
import jiffy.model.Clip;
import jiffy.play.render.Scanlines;
import jiffy.read.document.Geometry;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code jiffy framemd5}. */
@Command(description = "List each frame: number, size, delay in microseconds, and the MD5 of its RGB bytes.")
final class FrameMd5Command extends FileCommand {
    /** Checking for a closed pipe flushes the output, so it is not done after every line. */
    private static final int LINES_PER_FLUSH = 64;

    @Option(names = "--passes", paramLabel = "N", description = "Play each clip N times, looping as the player does.")
    private int passes = 1;

    @Option(names = "--reverse", description = "List the frames last to first, seeking as the slider does.")
    private boolean reverse;

    FrameMd5Command(Terminal terminal) {
        super(terminal);
    }

    @Override
    Outcome run(InputSearch inputs) {
        if (passes < 1) {
            throw usageError("--passes must be 1 or more");
        }
        Outcome worst = Outcome.WHOLE;
        for (Optional<Input> next = inputs.next();
                next.isPresent() && !terminal.out().checkError();
                next = inputs.next()) {
            Input input = next.get();
            terminal.out().print("# " + input.displayLabel() + "\n");
            try (Animation animation = input.open()) {
                list(animation);
                input.warningsOf(animation.document()).forEach(terminal::printError);
                worst = worst.orWorse(Outcome.of(animation.document()));
            } catch (IOException | RuntimeException | Error failure) {
                terminal.printError(input.message(Failures.report(failure)));
                worst = Outcome.REFUSED;
            }
        }
        return worst;
    }

    private void list(Animation animation) throws IOException {
        Playhead playhead = reverse ? animation.newPlayhead() : animation.newStreamingPlayhead();
        Geometry geometry = animation.document().geometry();
        String size = " " + geometry.width() + "x" + geometry.height() + " ";
        List<Clip> clips = new ArrayList<>(animation.timeline().clips());
        if (reverse) {
            Collections.reverse(clips);
        }
        for (Clip clip : clips) {
            for (long line = 0; line < (long) passes * clip.frameCount(); line++) {
                if (line % LINES_PER_FLUSH == 0 && terminal.out().checkError()) {
                    return;
                }
                if (reverse) {
                    playhead.seek(clip.lastFrame() - (int) (line % clip.frameCount()));
                } else if (line == 0) {
                    playhead.seek(clip.firstFrame());
                } else {
                    playhead.advance();
                }
                long micros = animation.timeline().delay(playhead.frame()).micros();
                terminal.out().print(playhead.frame() + size + micros + " " + md5(playhead.picture()) + "\n");
            }
        }
        animation.source().requireUnchanged();
    }

    private static String md5(Framebuffer picture) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("This Java runtime has no MD5.", missing);
        }
        int[] row = new int[picture.width()];
        for (int y = 0; y < picture.height(); y++) {
            Scanlines.read(picture, y, picture.palette(), row, 0);
            digest.update(Palettes.triplets(row));
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
