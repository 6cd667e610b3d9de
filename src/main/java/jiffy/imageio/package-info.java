/** The ImageIO plug-in. It is found as a service; nothing here is for programs to name. */
@NullMarked
package jiffy.imageio;

import org.jspecify.annotations.NullMarked;
