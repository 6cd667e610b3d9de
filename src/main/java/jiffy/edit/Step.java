package jiffy.edit;

import java.io.IOException;

/** Turns an edit into another. It decodes nothing. */
@FunctionalInterface
public interface Step {
    /**
     * Leaves the given edit as it is.
     *
     * @throws IOException with a sentence for the user, if it cannot be done to that edit
     */
    Edit apply(Edit edit) throws IOException;

    default Step then(Step next) {
        return edit -> next.apply(apply(edit));
    }
}
