package jiffy.ui.transport;

import com.formdev.flatlaf.ui.FlatEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingConstants;
import jiffy.io.text.Wording;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.playback.Direction;
import jiffy.play.playback.FrameRate;
import jiffy.read.document.Extras;
import jiffy.read.document.FrameRange;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Readout;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.sprite.CivilisationButton;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.PlaybackOptions;
import jiffy.ui.state.Session;

/**
 * The slider, the buttons and the readouts. Controls that the open file has no use for are not there, and a narrow
 * window leaves out more.
 */
public final class TransportBar extends JPanel {
    /** Fixed, so that the window can be sized before this is built. */
    public static final int HEIGHT = 68;

    private final transient Session session;
    private final Readout frame = new Readout("Frame", false);
    private final Readout time = new Readout("Time", true);
    private final Readout modes = new Readout("Playback modes", true);
    private final MenuButton clips = new MenuButton("Clip", this::clipItems);
    private final MenuButton speed = new MenuButton("Speed", this::speedItems);

    /** What a narrow window leaves out, in the order in which it goes. */
    private final transient List<Droppable> droppable;

    /** Controls that are shown or hidden together, and whether the open file has a use for them at all. */
    private record Droppable(BooleanSupplier applies, List<JComponent> controls) {}

    public TransportBar(Session session, Commands commands) {
        // Playback waits for this bar, and loading MigLayout would make it wait 50 ms longer.
        super(new GridBagLayout());
        this.session = session;
        setBorder(BorderFactory.createCompoundBorder(Widgets.separator(true), new FlatEmptyBorder(2, 10, 2, 10)));
        AbstractButton play = commands.button(Command.PLAY, "play", 22);
        AbstractButton mute = commands.button(Command.MUTE, "sound", 18);
        AbstractButton first = commands.button(Command.FIRST_FRAME, "first", 18);
        AbstractButton previous = commands.button(Command.PREVIOUS_FRAME, "previous", 18);
        AbstractButton next = commands.button(Command.NEXT_FRAME, "next", 18);
        AbstractButton last = commands.button(Command.LAST_FRAME, "last", 18);
        AbstractButton loop = commands.button(Command.LOOP, "loop", 18);
        GridBagConstraints wholeRow = new GridBagConstraints();
        wholeRow.gridwidth = GridBagConstraints.REMAINDER;
        wholeRow.fill = GridBagConstraints.HORIZONTAL;
        add(new FrameSlider(session), wholeRow);
        AbstractButton previousFile = commands.button(Command.PREVIOUS_FILE, "previous-file", 18);
        AbstractButton nextFile = commands.button(Command.NEXT_FILE, "next-file", 18);
        JButton back = Widgets.iconButton("Back to the thumbnails", "back", () -> commands.run(Command.BROWSE));
        back.setToolTipText("Back to the thumbnails (Escape)");
        JButton civilisation = new CivilisationButton(session, commands);
        JButton applied = appliedPaletteButton();
        addToRow(0, back, first);
        addToRow(6, previous, play, next, last);
        addToRow(12, frame, time, modes);
        // First in their group, so that no other button moves when the folder has been counted.
        addToRow(0, previousFile, nextFile);
        addToRow(6, applied, civilisation, clips, speed, mute, loop, commands.button(Command.PALETTE, "palette", 18));
        addToRow(6, commands.button(Command.INSPECTOR, "inspector", 18));
        BooleanSupplier always = () -> true;
        droppable = List.of(
                new Droppable(() -> session.has(OpenFile::isAnimated), List.of(time)),
                new Droppable(always, List.of(first, last)),
                new Droppable(() -> session.position.get().isPresent(), List.of(previousFile, nextFile)),
                new Droppable(always, List.of(speed)),
                new Droppable(always, List.of(loop)),
                new Droppable(always, List.of(previous, next)),
                new Droppable(() -> session.has(OpenFile::hasSound), List.of(mute)),
                new Droppable(
                        () -> session.extras()
                                .filter(Extras::takesCivilisationColours)
                                .isPresent(),
                        List.of(civilisation)),
                new Droppable(
                        () -> session.has(file -> file.timeline().segments().size() > 1), List.of(clips)),
                new Droppable(() -> session.window.cameFrom.get().isPresent(), List.of(back)),
                new Droppable(() -> session.view.appliedPalette.get().isPresent(), List.of(applied)));

        swapIcon(play, session.playing, Icons.of("pause", 22));
        swapIcon(mute, session.playback.muted, Icons.of("muted", 18));

        session.playback.speed.watch(value -> speed.setText(speedText(value)));
        ObservableValue.watchAll(
                this::fitToFile, session.file, session.playback.fixedDelay, session.view.appliedPalette);
        session.position.onChange(this::revalidate);
        PlaybackOptions options = session.playback;
        ObservableValue.watchAll(
                this::showModes, session.file, options.playOn, options.direction, options.range, options.fixedDelay);
        ObservableValue.watchAll(this::showPosition, session.displayed, session.playback.fixedDelay);
    }

    /** The sign that the colours are not the file's own. A click removes them. */
    private JButton appliedPaletteButton() {
        JButton button = Theme.plain(Widgets.iconButton(
                "Remove the applied palette", "close", () -> session.view.appliedPalette.set(Optional.empty())));
        button.setHorizontalTextPosition(SwingConstants.LEADING);
        session.view.appliedPalette.watch(palette -> palette.ifPresent(
                colours -> button.setText(Widgets.ellipsize(colours.location().displayName(), 14))));
        return button;
    }

    /** The list of playback modes takes whatever width the other controls leave. */
    private void addToRow(int gapBefore, JComponent... controls) {
        for (JComponent control : controls) {
            GridBagConstraints cell = new GridBagConstraints();
            cell.gridy = 1;
            cell.insets = UIScale.scale(new Insets(0, gapBefore, 0, 0));
            cell.fill = GridBagConstraints.HORIZONTAL;
            cell.weightx = control.equals(modes) ? 1 : 0;
            add(control, cell);
        }
    }

    @Override
    public void doLayout() {
        int spare = getWidth() - getInsets().left - getInsets().right;
        for (Component control : getComponents()) {
            spare -= control instanceof JSlider ? 0 : widthOf(control);
        }
        for (Droppable group : droppable) {
            spare += group.applies().getAsBoolean() ? 0 : widthOf(group);
        }
        for (Droppable group : droppable) {
            boolean applies = group.applies().getAsBoolean();
            for (JComponent control : group.controls()) {
                control.setVisible(applies && spare >= 0);
            }
            spare += applies && spare < 0 ? widthOf(group) : 0;
        }
        super.doLayout();
    }

    private int widthOf(Droppable group) {
        int width = 0;
        for (JComponent control : group.controls()) {
            width += widthOf(control);
        }
        return width;
    }

    private int widthOf(Component control) {
        return control.getPreferredSize().width + ((GridBagLayout) getLayout()).getConstraints(control).insets.left;
    }

    private static void swapIcon(AbstractButton button, ObservableValue<Boolean> state, Icon whenOn) {
        Icon whenOff = button.getIcon();
        state.watch(on -> button.setIcon(on ? whenOn : whenOff));
    }

    private void fitToFile() {
        List<Clip> all = session.file.get().map(file -> file.timeline().clips()).orElse(List.of());
        int maxFrames = all.stream().mapToInt(Clip::frameCount).max().orElse(1);
        double longest = all.stream()
                .mapToDouble(clip -> seconds(clip.firstFrame(), clip.lastFrame() + 1))
                .max()
                .orElse(0);
        frame.reserve(maxFrames + " / " + maxFrames);
        time.reserve(timeText(longest) + " / " + timeText(longest));

        speed.setEnabled(session.has(OpenFile::isAnimated));
        revalidate();
    }

    private void showPosition() {
        DecodedFrame shown = session.displayed.get().orElse(null);
        if (shown == null || !session.has(OpenFile::indexed)) {
            frame.setText("");
            time.setText("");
            return;
        }
        Clip clip = shown.clip();
        frame.setText((shown.frameInClip() + 1) + " / " + clip.frameCount());
        time.setText(timeText(seconds(clip.firstFrame(), shown.frame())) + " / "
                + timeText(seconds(clip.firstFrame(), clip.lastFrame() + 1)));
        clips.setText(Widgets.ellipsize(
                shown.timeline().segments().get(shown.chosenClip()).clip().name(), 14));
    }

    private double seconds(int from, int to) {
        Delay fixed = session.playback.fixedDelay.get().orElse(null);
        return fixed == null ? session.openFile().timeline().secondsBetween(from, to) : fixed.seconds() * (to - from);
    }

    /** Such as {@code 1:07.25}. */
    private static String timeText(double seconds) {
        long hundredths = Math.round(seconds * 100);
        long rest = hundredths % 6000;
        return hundredths / 6000 + ":" + rest / 1000 + rest / 100 % 10 + "." + rest / 10 % 10 + rest % 10;
    }

    /** Lists the playback options that are not at their default, so that none is on unnoticed. */
    private void showModes() {
        StringJoiner text = new StringJoiner("  ·  ");
        if (session.has(file -> !file.indexed())) {
            text.add("Indexing…");
        }
        if (session.playback.direction.get() != Direction.FORWARD) {
            text.add(session.playback.direction.get() == Direction.REVERSE ? "Reverse" : "Back and forth");
        }
        Optional<FrameRange> limited = session.playback.range.get();
        limited.ifPresent(range -> text.add("A–B, " + Wording.count(range.frameCount(), "frame")));
        session.playback.fixedDelay.get().ifPresent(delay -> text.add(FrameRate.text(delay) + " fps"));
        if (session.playback.playOn.get()) {
            text.add("Playing on");
        }
        modes.setText(text.toString());
        modes.setToolTipText(text.length() == 0 ? null : text.toString());
    }

    private static String speedText(double value) {
        return Double.toString(value).replace(".0", "") + "×";
    }

    private List<MenuButton.Item> speedItems() {
        return PlaybackCommands.SPEEDS.stream()
                .map(value -> new MenuButton.Item(
                        speedText(value),
                        value.equals(session.playback.speed.get()),
                        () -> session.playback.speed.set(value)))
                .toList();
    }

    private List<MenuButton.Item> clipItems() {
        List<MenuButton.Item> items = new ArrayList<>();
        session.displayed.get().ifPresent(shown -> {
            for (Clip clip : shown.timeline().clips()) {
                int index = items.size();
                items.add(new MenuButton.Item(
                        Widgets.ellipsize(clip.name(), 60),
                        index == shown.chosenClip(),
                        () -> session.command(player -> player.chooseClip(index))));
            }
        });
        return items;
    }
}
