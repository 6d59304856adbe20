/** Imports every format but glTF through Assimp. Not part of the API. */
@NullMarked
package versor.model.internal.assimp;

import org.jspecify.annotations.NullMarked;
