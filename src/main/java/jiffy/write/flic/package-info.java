/** Writes FLICs: one small encoder per chunk type, as {@code codec} has one decoder. It needs only the JDK. */
@NullMarked
package jiffy.write.flic;

import org.jspecify.annotations.NullMarked;
