package jiffy.ui.transport;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import jiffy.io.PlainText;
import jiffy.model.Clip;
import jiffy.playback.DecodedFrame;
import jiffy.playback.Direction;
import jiffy.playback.FrameRate;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Readout;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/**
 * The slider, the buttons and the readouts. Controls that the open file has no use for are not there, and a narrow
 * window sheds more.
 */
public final class TransportBar extends JPanel {
    /** Fixed, so that the window can be sized before this is built. */
    public static final int HEIGHT = 68;

    private final transient Session session;
    private final Readout frame = new Readout("Frame", false);
    private final Readout time = new Readout("Time", true);
    private final JLabel modes = Widgets.named("Playback modes", Widgets.secondary(""));
    private final MenuButton clips = new MenuButton("Clip", this::clipItems);
    private final MenuButton speed = new MenuButton("Speed", this::speedItems);

    /** The controls that a narrow window leaves out, in the order in which they go, and when each is wanted at all. */
    private final transient Map<JComponent, BooleanSupplier> optional = new LinkedHashMap<>();

    public TransportBar(Session session, Commands commands) {
        super(new MigLayout("insets 2 10 2 10, fillx, aligny center, gap 2 0, hidemode 3, nogrid"));
        this.session = session;
        setBorder(Widgets.rule(true));
        AbstractButton play = commands.button(Command.PLAY, "play", 22);
        AbstractButton mute = commands.button(Command.MUTE, "sound", 18);
        add(new FrameSlider(session), "growx, wrap");
        AbstractButton first = commands.button(Command.FIRST_FRAME, "first", 18);
        AbstractButton previous = commands.button(Command.PREVIOUS_FRAME, "previous", 18);
        AbstractButton next = commands.button(Command.NEXT_FRAME, "next", 18);
        AbstractButton last = commands.button(Command.LAST_FRAME, "last", 18);
        AbstractButton loop = commands.button(Command.LOOP, "loop", 18);
        Stream.of(first, previous, play, next, last).forEach(this::add);
        optional.put(time, () -> session.has(OpenFile::isAnimated));
        Stream.of(first, last, speed, loop, previous, next).forEach(control -> optional.put(control, () -> true));
        optional.put(mute, () -> session.has(OpenFile::hasSound));
        optional.put(clips, () -> session.has(file -> file.timeline().segments().size() > 1));
        add(frame, "gapleft 12");
        add(time, "gapleft 14");
        add(modes, "gapleft 14, growx, wmin 0");
        add(clips);
        add(speed);
        add(mute);
        add(loop);
        add(commands.button(Command.PALETTE, "palette", 18), "gapleft 8");
        add(commands.button(Command.INSPECTOR, "inspector", 18));
        swapIcon(play, session.playing, Icons.of("pause", 22));
        swapIcon(mute, session.playback.muted, Icons.of("muted", 18));

        session.playback.speed.watch(value -> speed.setText(speedText(value)));
        ObservableValue.watchAll(this::fitToFile, session.file, session.playback.fixedDelay);
        ObservableValue.watchAll(
                this::showModes,
                session.file,
                session.playback.playOn,
                session.playback.direction,
                session.playback.range,
                session.playback.fixedDelay);
        ObservableValue.watchAll(this::showPosition, session.displayed, session.playback.fixedDelay);
    }

    @Override
    public void doLayout() {
        int spare = getWidth() - UIScale.scale(64);
        for (Component control : getComponents()) {
            boolean counts = !(control instanceof JSlider || control.equals(modes))
                    && optional.getOrDefault(control, () -> true).getAsBoolean();
            spare -= counts ? widthOf(control) : 0;
        }
        boolean shedBefore = false;
        for (Map.Entry<JComponent, BooleanSupplier> each : optional.entrySet()) {
            // First goes with Last, and Previous with Next.
            boolean partner = shedBefore
                    && List.of("Last Frame", "Next Frame")
                            .contains(each.getKey().getAccessibleContext().getAccessibleName());
            shedBefore = each.getValue().getAsBoolean() && (spare < 0 || partner);
            spare += shedBefore ? widthOf(each.getKey()) : 0;
            each.getKey().setVisible(each.getValue().getAsBoolean() && !shedBefore);
        }
        super.doLayout();
    }

    private static int widthOf(Component control) {
        return control.getPreferredSize().width + UIScale.scale(2);
    }

    private static void swapIcon(AbstractButton button, ObservableValue<Boolean> state, Icon whenOn) {
        Icon whenOff = button.getIcon();
        state.watch(on -> button.setIcon(on ? whenOn : whenOff));
    }

    private void fitToFile() {
        List<Clip> all = session.file.get().map(file -> file.timeline().clips()).orElse(List.of());
        int most = all.stream().mapToInt(Clip::frameCount).max().orElse(1);
        double longest = all.stream()
                .mapToDouble(clip -> seconds(clip.firstFrame(), clip.lastFrame() + 1))
                .max()
                .orElse(0);
        frame.reserve(most + " / " + most);
        time.reserve(clock(longest) + " / " + clock(longest));

        speed.setEnabled(session.has(OpenFile::isAnimated));
        revalidate();
    }

    private void showPosition() {
        DecodedFrame shown = session.displayed
                .get()
                .filter(each -> session.openFile().indexed())
                .orElse(null);
        if (shown == null) {
            frame.setText("");
            time.setText("");
            return;
        }
        Clip clip = shown.clip();
        frame.setText((shown.frame() - clip.firstFrame() + 1) + " / " + clip.frameCount());
        time.setText(clock(seconds(clip.firstFrame(), shown.frame())) + " / "
                + clock(seconds(clip.firstFrame(), clip.lastFrame() + 1)));
        clips.setText(Widgets.ellipsize(
                shown.timeline().segments().get(shown.chosenClip()).clip().name(), 14));
    }

    private double seconds(int from, int to) {
        return session.playback
                .fixedDelay
                .get()
                .map(delay -> delay.seconds() * (to - from))
                .orElseGet(() -> session.file.get().orElseThrow().timeline().secondsBetween(from, to));
    }

    /** Such as {@code 1:07.25}. */
    private static String clock(double seconds) {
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
        session.playback
                .range
                .get()
                .ifPresent(range -> text.add("A–B, " + PlainText.count(range.frameCount(), "frame")));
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
