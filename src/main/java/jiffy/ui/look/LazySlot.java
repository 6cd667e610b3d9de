package jiffy.ui.look;

import java.awt.BorderLayout;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** A place for a part that is built when it is first shown, so that opening a file waits for none of them. */
public final class LazySlot<T extends JComponent> extends JPanel {
    private final transient Supplier<T> builder;
    private @Nullable T part;

    public LazySlot(Supplier<T> builder) {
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
