/** Making a FLIC from pictures, in the form that it should have. */
@NullMarked
package jiffy.write.make;

import org.jspecify.annotations.NullMarked;
