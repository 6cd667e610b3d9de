package jiffy.ui;

import java.util.List;
import jiffy.files.location.Location;

/** What the command line asks of the window. */
public record LaunchRequest(List<Location> files, boolean fullScreen, boolean paused, boolean loop) {}
