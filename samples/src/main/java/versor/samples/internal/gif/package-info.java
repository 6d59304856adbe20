/** Animated GIF files. */
@NullMarked
package versor.samples.internal.gif;

import org.jspecify.annotations.NullMarked;
