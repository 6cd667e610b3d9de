/**
 * The library: open a FLIC or another Animator file, describe it, and read its frames. Start at {@link jiffy.api.Flic}.
 */
@NullMarked
package jiffy.api;

import org.jspecify.annotations.NullMarked;
