/** Generates the bundled characters. */
@NullMarked
package versor.samples.internal.characters;

import org.jspecify.annotations.NullMarked;
