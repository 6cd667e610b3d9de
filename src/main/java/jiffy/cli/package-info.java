/** The commands. The only package that prints. */
@NullMarked
package jiffy.cli;

import org.jspecify.annotations.NullMarked;
