/** Measures interpolation methods against a clip as it was authored. */
@NullMarked
package versor.compare;

import org.jspecify.annotations.NullMarked;
