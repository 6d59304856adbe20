/** The viewer, and the pictures that commands share with it. */
@NullMarked
package versor.samples.internal.viewer;

import org.jspecify.annotations.NullMarked;
