package jiffy.ui.state;

import java.util.List;
import java.util.Optional;
import jiffy.model.Clip;
import jiffy.read.document.Document;

/**
 * Where the user is in a file. Paging carries the clip over to a file of the same size, and the frame too if playback is
 * paused, so that two versions can be compared.
 */
record PlaceInFile(Document document, int clip, int frameInClip, boolean paused) {
    static Optional<PlaceInFile> of(Session session) {
        return session.displayed.get().map(shown -> {
            // A file that has played to its end has stopped, and nobody wants the next one to start there.
            boolean ended = !session.playback.loop.get()
                    && shown.frame() == shown.clip().lastFrame();
            boolean paused = session.has(OpenFile::isAnimated) && !session.playing.get() && !ended;
            return new PlaceInFile(
                    shown.document(),
                    shown.timeline().clips().indexOf(shown.clip()),
                    paused ? shown.frameInClip() : 0,
                    paused);
        });
    }

    /** A unit's actions each have a frame of their own size, but they stand on one canvas. */
    boolean suits(OpenFile file) {
        Document other = file.document();
        boolean sprites = document.extras().sprite() != null && other.extras().sprite() != null;
        boolean sameSize = other.geometry().width() == document.geometry().width()
                && other.geometry().height() == document.geometry().height();
        return file.hasPicture() && (sprites || sameSize);
    }

    /** A loader that opens a file at this place if it suits, and otherwise at its start. */
    OpenFile.Loader applyTo(OpenFile.Loader loader) {
        return (location, start) -> {
            OpenFile file = loader.load(location, start);
            if (!suits(file) || (clip == 0 && frameInClip == 0)) {
                return file;
            }
            List<Clip> clips = file.timeline().clips();
            Clip same = clips.get(clip < clips.size() ? clip : 0);
            int frame =
                    same.firstFrame() + (file.indexed() ? Math.min(frameInClip, same.frameCount() - 1) : frameInClip);
            file.close();
            return loader.load(location, frame);
        };
    }
}
