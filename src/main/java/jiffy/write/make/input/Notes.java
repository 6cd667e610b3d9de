package jiffy.write.make.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the user should know about a made file. Each sentence is kept once.
 *
 * @param losses what the pictures or the original had, and the file has not
 * @param remarks all else, such as what was assumed
 * @param damage those of the losses that come from a damaged input
 */
public record Notes(Set<String> losses, Set<String> remarks, Set<String> damage) {
    public Notes() {
        this(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    }

    public void addAll(Notes other) {
        losses.addAll(other.losses);
        remarks.addAll(other.remarks);
        damage.addAll(other.damage);
    }

    /** The losses first. */
    public List<String> all() {
        return Stream.concat(losses.stream(), remarks.stream()).toList();
    }
}
