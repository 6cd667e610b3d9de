package jiffy.read.document;

import java.util.function.IntPredicate;

/** Binary search by index, for data that is not in an array. */
public final class BinarySearch {
    private BinarySearch() {}

    /** How many indices below {@code size} pass a test. All that pass must come before all that fail. */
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
