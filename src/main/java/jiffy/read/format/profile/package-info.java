/** The kinds of FLIC that Jiffy writes, as data, with a file for each game. */
@NullMarked
package jiffy.read.format.profile;

import org.jspecify.annotations.NullMarked;
