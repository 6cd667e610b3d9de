package jiffy.game;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.WriteException;
import jiffy.io.ffmpeg.FfmpegRun;
import jiffy.io.source.ByteSource;
import jiffy.io.source.FileSource;
import jiffy.io.text.FileNames;
import jiffy.model.RefusedFileException;
import jiffy.read.document.SoundStream;

/** A sound file that is played with a FLIC, since many games keep a film's track beside it. */
public record SoundFile(Location location, SoundStream sound) {
    private static final String FORMATS =
            "wav,w64,aiff,au,voc,mp3,ogg,flac,aac,mov,matroska,asf,wsaud,avi,ac3,eac3,dts,caf,wv,flv,mpeg,mpegts";
    private static final String RESULT = "sound.wav";
    private static final long MAX_BYTES = 1L << 30;

    /** A little more, so that a sound that FFmpeg has cut short is refused and not taken for whole. */
    private static final long MAX_CONVERTED_BYTES = MAX_BYTES + (1 << 20);

    /** The WAV that has a film's name and lies beside it. */
    public static Optional<Location> beside(Location film) {
        try {
            return film.findRelative(FileNames.stem(film.name()) + ".wav");
        } catch (IOException unlistable) {
            return Optional.empty();
        }
    }

    /** Reads an uncompressed WAV by itself, and any other kind through FFmpeg. */
    public static SoundFile read(Location location, Progress progress) throws IOException {
        try (ByteSource source = location.open()) {
            Optional<SoundStream> plain = WavFile.read(source, MAX_BYTES);
            return new SoundFile(location, plain.isPresent() ? plain.get() : converted(source, progress));
        }
    }

    private static SoundStream converted(ByteSource source, Progress progress) throws IOException {
        try (FfmpegRun ffmpeg = new FfmpegRun("Sound that is no uncompressed WAV needs")) {
            List<String> command = new ArrayList<>(ffmpeg.input(source, FORMATS, progress));
            command.addAll(List.of(
                    "-vn",
                    "-af",
                    "aformat=channel_layouts=mono|stereo",
                    "-c:a",
                    "pcm_s16le",
                    "-fs",
                    Long.toString(MAX_CONVERTED_BYTES),
                    RESULT));
            try {
                ffmpeg.run(command, nothing -> {}, progress);
            } catch (WriteException | RefusedFileException explained) {
                throw explained;
            } catch (IOException unreadable) {
                throw new RefusedFileException("It holds no sound that FFmpeg can read.");
            }
            try (ByteSource wav = new FileSource(ffmpeg.file(RESULT))) {
                return WavFile.read(wav, MAX_BYTES)
                        .orElseThrow(() -> new RefusedFileException("Its sound has a rate that Jiffy cannot play."));
            }
        }
    }

    /** Shares an animation, with this in place of any sound of its own. It starts with each clip. */
    public Animation addTo(Animation animation) throws IOException {
        animation.origin().ifPresent(origin -> location.file().ifPresent(origin.files()::add));
        return animation.shareAs(animation.document().withSound(sound));
    }
}
