/** File > Repaint: following a paint program, and the bar that says so. */
@NullMarked
package jiffy.ui.repaint;

import org.jspecify.annotations.NullMarked;
