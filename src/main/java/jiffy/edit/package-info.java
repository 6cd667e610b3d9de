/** An edit of an animation as a value, the steps that turn one into another, and its frames as an animation. */
@NullMarked
package jiffy.edit;

import org.jspecify.annotations.NullMarked;
