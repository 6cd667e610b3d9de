/** Coverage-guided fuzzing of every reader. */
@NullMarked
package jiffy.fuzz;

import org.jspecify.annotations.NullMarked;
