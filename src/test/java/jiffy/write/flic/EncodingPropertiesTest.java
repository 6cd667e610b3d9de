package jiffy.write.flic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.fixture.Decoded;
import jiffy.fixture.TestAnimation;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.StagedOutput;
import jiffy.model.PixelShape;
import jiffy.read.codec.ChunkType;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Profile;
import jiffy.read.form.Sprite;
import jiffy.read.format.Formats;
import jiffy.vga.PixelFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EncodingPropertiesTest {
    private static final int FRAMES = 6;

    @Property(seed = "70", tries = 400)
    void everyFormAndDepthComesBackAtAnySize(
            @ForAll long seed,
            @ForAll @IntRange(max = 99) int kind,
            @ForAll @IntRange(min = 1, max = 700) int anyWidth,
            @ForAll @IntRange(min = 1, max = 9) int height)
            throws IOException {
        Random random = new Random(seed);
        Profile profile = Formats.profiles().get(kind % Formats.profiles().size());
        // A profile that starts with COPY has one size, whose rows need no padding.
        int width = profile.chunks().key() == ChunkType.COPY ? (anyWidth + 3) & -4 : anyWidth;
        List<PixelFormat> formats = profile.formats().stream().sorted().toList();
        PixelFormat format = formats.get(random.nextInt(formats.size()));
        FlicForm form = FlicForm.plain(profile, format, PixelShape.SQUARE);
        form = profile.isSprite() ? form.withSprite(new Sprite(1, 2, 240, 240), 2, 3) : form;
        TestAnimation film = TestAnimation.random(seed, format.rowBytes(width), height, FRAMES)
                .inSixBits();
        // One frame differs in every pixel, which at an odd width words alone cannot code.
        IntStream.range(0, film.pixels(4).length)
                .forEach(i -> film.pixels(4)[i] = (byte) (film.pixels(3)[i] + 1 + random.nextInt(3)));

        Path file = Files.createTempFile("jiffy-test", ".flc");
        try (StagedFiles files = new StagedFiles(any -> true)) {
            try (StagedOutput out = files.open(file)) {
                FlicWriter writer = new FlicWriter(form, width, height, 40, out);
                for (int frame = 0; frame < FRAMES; frame++) {
                    writer.add(film.pixels(frame), film.frames().get(frame).palette(), 0);
                    if (profile.isSprite() && frame == 2) {
                        writer.endClip();
                    }
                }
                writer.finish();
            }
            files.commit();
            expect(Files.readAllBytes(file), film, format);
        } finally {
            Files.delete(file);
        }
    }

    private static void expect(byte[] file, TestAnimation film, PixelFormat format) throws IOException {
        try (Animation animation = Decoded.open(file)) {
            Playhead playhead = animation.newStreamingPlayhead();
            for (int frame = 0; frame < FRAMES; frame++) {
                playhead.seek(frame);
                assertThat(playhead.picture().pixels().bytes()).startsWith(film.pixels(frame));
                if (format == PixelFormat.INDEXED) {
                    assertThat(playhead.picture().palette())
                            .isEqualTo(film.frames().get(frame).palette());
                }
            }
            animation.verify();
            // A wrong size, offset or ring frame would be noted.
            assertThat(animation.document().problems().all())
                    .allMatch(problem -> problem.sentence().contains("states no speed"));
        }
    }
}
