/** What a game expects of a FLIC beyond its pictures. */
@NullMarked
package jiffy.read.form;

import org.jspecify.annotations.NullMarked;
