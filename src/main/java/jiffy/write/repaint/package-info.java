/** The folder in which an animation is repainted, and saving the result. */
@NullMarked
package jiffy.write.repaint;

import org.jspecify.annotations.NullMarked;
