package jiffy.write.make.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.model.Clip;
import jiffy.play.render.Scanlines;
import jiffy.read.document.Document;
import jiffy.read.document.IndexScope;
import jiffy.read.document.Kind;
import jiffy.read.format.Formats;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Framebuffer;

/** Another FLIC, so that one kind can become another. */
public final class AnimationFrames implements InputKind {
    @Override
    public boolean accepts(Location file, Wanted wanted) throws IOException {
        try (ByteSource source = file.open()) {
            return Formats.recognises(source, file.name())
                    && Formats.read(source, file.name(), IndexScope.FIRST_FRAME).kind() == Kind.ANIMATION;
        }
    }

    @Override
    public PictureSequence read(Location file, Wanted wanted, InputFiles inputs) throws IOException {
        Original original = Original.read(file, inputs);
        Animation animation = requireNonNull(original.frames());
        Document document = animation.document();
        if (!document.extras().sound().isEmpty()) {
            inputs.loss("The sound of " + file.displayName() + " is left out; export it as WAV.");
        }
        PictureSequence.Pictures pictures = visitor -> {
            Playhead playhead = animation.newStreamingPlayhead();
            for (int frame = 0; frame < document.frameCount(); frame++) {
                playhead.seek(frame);
                Framebuffer picture = playhead.picture();
                visitor.visit(
                        frame,
                        picture.isIndexed() && picture.mask() == null
                                ? new SourcePicture.Indexed(
                                        Arrays.copyOf(
                                                picture.pixels().bytes(),
                                                picture.pixels().size()),
                                        picture.palette().clone())
                                : new SourcePicture.Direct(Scanlines.argb(picture)));
            }
            if (document.problems().isDamaged()) {
                inputs.damage(file.displayName() + " is damaged, and was taken as it plays.");
            }
        };
        List<Clip> clips = original.clips().size() > 1 ? original.clips() : List.of();
        return new PictureSequence(
                file.displayName(),
                original.width(),
                original.height(),
                document.frameCount(),
                original.delays(),
                clips,
                original,
                Exported.PLAINLY,
                null,
                pictures);
    }
}
