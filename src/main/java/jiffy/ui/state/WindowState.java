package jiffy.ui.state;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;

/** What is going on in the window. None of it is saved. */
public final class WindowState {
    public final ObservableValue<Boolean> fullScreen = new ObservableValue<>(false);
    public final ObservableValue<Boolean> minimised = new ObservableValue<>(false);

    /** Turns true after the first painting. Work that would delay the first picture waits for this. */
    public final ObservableValue<Boolean> painted = new ObservableValue<>(false);

    /** Turns true once the controls have been painted too. Playback waits for this, or their first use would drop frames. */
    public final ObservableValue<Boolean> ready = new ObservableValue<>(false);

    /** The folder whose thumbnails are shown in place of the picture. */
    public final ObservableValue<Optional<Folder>> browsing = ObservableValue.empty();

    /** What the thumbnails' names must contain. */
    public final ObservableValue<String> filter = new ObservableValue<>("");

    /** The thumbnails that the open file was chosen from, which are the way back. */
    public final ObservableValue<Optional<Folder>> cameFrom = ObservableValue.empty();

    /** The files whose thumbnails are selected. */
    public final ObservableValue<List<Location>> selectedFiles = new ObservableValue<>(List.of());

    /** The pixel of the picture that the mouse is over. */
    public final ObservableValue<Optional<Point>> pointedPixel = ObservableValue.empty();

    /** Present while a crop is being chosen: the pixels that have been dragged over, which at first are none. */
    public final ObservableValue<Optional<Rectangle>> crop = ObservableValue.empty();
}
