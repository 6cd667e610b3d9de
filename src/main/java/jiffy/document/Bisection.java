package jiffy.document;

import java.util.function.IntPredicate;

/** Binary search over anything that has positions. */
public final class Bisection {
    private Bisection() {}

    /** How many of the positions below {@code size} pass a test that, once failed, fails for all later ones. */
    public static int count(int size, IntPredicate test) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
