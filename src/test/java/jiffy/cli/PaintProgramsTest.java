package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.files.disk.DiskLocation;
import jiffy.fixture.Decoded;
import jiffy.fixture.Gimp;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.io.staging.WritePolicy;
import jiffy.write.repaint.RepaintFolder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real units, out as a sheet, through programs that modders use, and back. */
@Tag("slow")
class PaintProgramsTest {
    private static final int STROKE = 0xFF12F4F5;
    private static final int STROKE_PIXELS = 3;

    /** Each reads {@code IN} and writes {@code OUT}. The stroke is the first pixels of the sheet. */
    private static final List<String> COMMANDS = List.of(
            "convert-im6 IN OUT",
            "convert-im6 IN PNG8:OUT",
            "convert-im6 IN PNG24:OUT",
            "convert-im6 IN -transparent #BACKGROUND PNG32:OUT",
            "optipng -quiet -clobber -out OUT IN",
            "pngquant --force --output OUT IN");

    private static final List<String> GIMP_STEPS = List.of(
            "",
            "(gimp-image-convert-rgb image)",
            "(gimp-image-convert-rgb image) (gimp-layer-add-alpha layer)",
            "(gimp-image-convert-rgb image) (gimp-image-convert-indexed image 0 0 256 FALSE FALSE \"\")");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"GunDroneRun, false", "GunDroneRun, true", "GunDroneDeath, false", "GunDroneDeath, true"})
    void everyIndexThatWasNotPaintedComesBack(String name, boolean stroke) throws IOException {
        Stream.of("convert-im6", "optipng", "pngquant").forEach(Requires::tool);
        Path unit = Requires.shared().resolve("corpus/civ3-mod/Art/Units/GunDrone/" + name + ".flc");
        Run.of("export", unit, "-o", folder.resolve("s.json"));
        Files.move(folder.resolve("s.png"), folder.resolve("in.png"));
        if (stroke) {
            run("convert-im6 in.png +antialias -fill #12F4F5 -draw", "line 0,0 2,0", "PNG24:in.png");
        }
        String background =
                HexFormat.of().toHexDigits(Decoded.palettes(unit).get(0)[255]).substring(2);
        for (String command : COMMANDS) {
            run(command.replace("IN", "in.png").replace("OUT", "s.png").replace("BACKGROUND", background));
            expectIndices(unit, stroke, command);
        }
        String steps = IntStream.range(0, GIMP_STEPS.size())
                .mapToObj(i ->
                        "(let* ((image (car (file-png-load 1 \"in.png\" \"in.png\"))) (layer (car (gimp-image-get-active-layer image)))) "
                                + GIMP_STEPS
                                        .get(i)
                                        .replace(
                                                "(gimp-image-convert-rgb image)",
                                                stroke ? "" : "(gimp-image-convert-rgb image)")
                                + " (file-png-save-defaults 1 image layer \"" + i + ".png\" \"g\"))")
                .collect(Collectors.joining(" ", "(begin ", ")"));
        Gimp.run(steps, folder);
        for (int i = 0; i < GIMP_STEPS.size(); i++) {
            Files.move(folder.resolve(i + ".png"), folder.resolve("s.png"), StandardCopyOption.REPLACE_EXISTING);
            expectIndices(unit, stroke, "GIMP " + GIMP_STEPS.get(i));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "assets/demos/moonrise.fli, true",
        "assets/demos/moonrise.fli, false",
        "GunDroneRun.flc, true",
        "GunDroneRun.flc, false"
    })
    void aStrokeInGimpsDefaultBlackChangesNoOtherIndex(String name, boolean onLayer) throws IOException {
        Path film = name.contains("/")
                ? Path.of(name)
                : Requires.shared().resolve("corpus/civ3-mod/Art/Units/GunDrone/" + name);
        RepaintFolder repaint;
        try (WritePolicy policy = new WritePolicy(any -> false)) {
            repaint = RepaintFolder.create(
                    folder, new DiskLocation(film), RepaintFolder.Look.AS_STORED, policy, done -> {});
        }
        Files.move(repaint.pictureOf(0), folder.resolve("in.png"));
        Gimp.run(
                "(let* ((image (car (file-png-load 1 \"in.png\" \"in.png\"))) (layer (car (gimp-image-get-active-layer image))))"
                        + (onLayer
                                ? " (set! layer (car (gimp-layer-new image 300 300 INDEXEDA-IMAGE \"new\" 100 LAYER-MODE-NORMAL))) (gimp-image-insert-layer image layer 0 0)"
                                : "")
                        + " (gimp-context-set-brush \"2. Hardness 100\") (gimp-context-set-brush-size 5) (gimp-pencil layer 4 #(10 10 60 60))"
                        + " (file-png-save-defaults 1 image (car (gimp-image-merge-visible-layers image CLIP-TO-IMAGE)) \"out.png\" \"g\"))",
                folder);
        Files.move(folder.resolve("out.png"), repaint.pictureOf(0));
        assertThat(repaint.rebuild(done -> {}).losses()).isEmpty();
        Path out = repaint.repainted().file().orElseThrow();
        List<byte[]> before = Decoded.indices(film);
        List<byte[]> after = Decoded.indices(out);
        int width = Decoded.of(Files.readAllBytes(film)).document().geometry().width();
        int stroke = after.get(0)[50 * width + 50] & 0xFF;
        assertThat(stroke).isNotEqualTo(before.get(0)[50 * width + 50] & 0xFF);
        assertThat(stroke == 224 && name.startsWith("Gun")).isFalse();
        for (int i = 0; i < before.get(0).length; i++) {
            boolean onStroke =
                    Math.abs(i % width - i / width) <= 4 && i / width < 64 && (after.get(0)[i] & 0xFF) == stroke;
            before.get(0)[i] = onStroke ? (byte) stroke : before.get(0)[i];
        }
        assertThat(IntStream.range(0, after.size())
                        .filter(frame -> !Arrays.equals(after.get(frame), before.get(frame))))
                .isEmpty();
    }

    private void run(String words, Object... more) throws IOException {
        Processes.Result result =
                Processes.run(Processes.command(List.of(words.split(" ")), more).directory(folder.toFile()));
        assertThat(result.status()).as(words + result.err()).isZero();
    }

    private void expectIndices(Path unit, boolean stroke, String program) throws IOException {
        Path out = folder.resolve("out.flc");
        Run made = Run.of("make", folder.resolve("s.json"), "-o", out, "--force");
        assertThat(made.err()).as(program).isEmpty();
        List<byte[]> expected = Decoded.indices(unit);
        List<byte[]> got = Decoded.indices(out);
        if (stroke) {
            int index = got.get(0)[0] & 0xFF;
            assertThat(index).as(program).isBetween(64, 223);
            assertThat(Decoded.palettes(out).get(0)[index]).as(program).isEqualTo(STROKE);
            Arrays.fill(expected.get(0), 0, STROKE_PIXELS, (byte) index);
        }
        assertThat(IntStream.range(0, got.size()).filter(frame -> !Arrays.equals(got.get(frame), expected.get(frame))))
                .as("the frames that differ after " + program)
                .isEmpty();
    }
}
