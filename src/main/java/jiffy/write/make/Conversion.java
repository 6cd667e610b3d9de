package jiffy.write.make;

import java.io.IOException;
import java.util.Optional;
import jiffy.engine.ExternalPalette;
import jiffy.read.form.FlicForm;
import jiffy.read.form.GameColours;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.PixelFormat;
import jiffy.write.make.indices.Baseline;
import jiffy.write.make.indices.DirectColourConverter;
import jiffy.write.make.indices.FrameConverter;
import jiffy.write.make.indices.IndexMapper;
import jiffy.write.make.indices.IndexRules;
import jiffy.write.make.input.Census;
import jiffy.write.make.input.Notes;
import jiffy.write.make.input.Original;
import jiffy.write.make.input.PictureSequence;
import org.jspecify.annotations.Nullable;

/** Turns pictures into a form's pixels, with or without a palette, and watches what that loses. */
final class Conversion implements FrameConverter {
    private final FlicForm form;
    private final Notes notes;
    private final @Nullable Baseline baseline;
    private final FrameConverter converter;
    private final Census.Counter counter = new Census.Counter();
    private long newPixels;

    /**
     * What is to be converted, and what the user has asked.
     *
     * @param given the only colours to use
     * @param repainted whether the pictures can be an original's own frames, to be compared with those
     */
    record Plan(
            PictureSequence sequence,
            @Nullable Original like,
            @Nullable ExternalPalette given,
            MakeOptions.Colours colours,
            boolean repainted) {
        boolean dither() {
            return colours.dither();
        }
    }

    /** @param scanPass the pictures, for looking at their colours beforehand */
    Conversion(Plan plan, FlicForm wanted, PictureSequence.Pictures scanPass, Notes notes) throws IOException {
        this.notes = notes;
        Original original = plan.like() != null ? plan.like() : plan.sequence().original();
        int width = plan.sequence().width();
        // A plain FLH takes 15 bits a pixel where that loses nothing, since 16 would shift its greens.
        boolean narrower = original == null
                && wanted.format() == PixelFormat.RGB565
                && DirectColourConverter.fitsFifteenBits(scanPass);
        form = narrower ? FlicForm.plain(wanted.profile(), PixelFormat.RGB555, wanted.shape()) : wanted;
        baseline = Baseline.of(plan.sequence(), plan.like())
                .filter(any -> plan.repainted() && !plan.colours().isLimited())
                .orElse(null);
        IndexRules rules = new IndexRules(
                form.profile(),
                original == null ? new int[0] : original.palette(),
                plan.given(),
                plan.colours().count(),
                plan.colours().key());
        if (form.format() != PixelFormat.INDEXED) {
            converter = new DirectColourConverter(
                    form, width, plan.dither(), plan.colours().key(), notes.losses());
        } else {
            IndexMapper mapper = new IndexMapper(rules, baseline, scanPass, width, plan.dither(), notes);
            newPixels = mapper.newPixels();
            converter = mapper;
        }
    }

    FlicForm form() {
        return form;
    }

    @Override
    public byte[] pixelsOf(int position, SourcePicture picture) throws IOException {
        byte[] pixels = converter.pixelsOf(position, picture);
        if (form.profile().colours().game() != null) {
            counter.add(pixels, pixels.length);
        }
        return pixels;
    }

    @Override
    public int[] palette() {
        return converter.palette();
    }

    @Override
    public void finish() throws IOException {
        converter.finish();
        GameColours game = form.profile().colours().game();
        if (game == null) {
            return;
        }
        Census after = counter.finish(game);
        Optional<Census> before = baseline == null ? Optional.empty() : baseline.census();
        if (baseline != null && before.isPresent()) {
            boolean translucent = baseline.exported().preview().values().stream()
                    .anyMatch(colour -> colour >>> 24 > 0 && colour >>> 24 < 0xFF);
            notes.losses().addAll(new LostMeanings(before.get(), after, translucent, newPixels).sentences());
        } else if (after.count(GameColours.Role.BACKGROUND) == 0) {
            notes.losses().add("No pixel is transparent or has index 255, so the game will draw a solid rectangle.");
        }
    }
}
