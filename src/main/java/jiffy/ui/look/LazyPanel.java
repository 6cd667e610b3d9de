package jiffy.ui.look;

import java.awt.BorderLayout;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Holds a component that is built when it is first shown, so that it does not delay start-up. */
public final class LazyPanel<T extends JComponent> extends JPanel {
    private final transient Supplier<T> builder;
    private @Nullable T part;

    public LazyPanel(Supplier<T> builder) {
        super(new BorderLayout());
        this.builder = builder;
        super.setVisible(false);
    }

    public T part() {
        if (part == null) {
            part = builder.get();
            add(part);
        }
        return part;
    }

    @Override
    public void setVisible(boolean visible) {
        if (visible) {
            part();
        }
        super.setVisible(visible);
    }
}
