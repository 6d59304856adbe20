/** Reads Collada 1.4 and 1.5. Not part of the API. */
@NullMarked
package versor.model.internal.collada;

import org.jspecify.annotations.NullMarked;
