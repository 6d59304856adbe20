/** A small immediate-mode interface on NanoVG, and the loop that runs an application in a window or off screen. */
@NullMarked
package versor.samples.internal.ui;

import org.jspecify.annotations.NullMarked;
