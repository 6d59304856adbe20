/** Reads glTF 2.0 and writes GLB. Not part of the API. */
@NullMarked
package versor.model.internal.gltf;

import org.jspecify.annotations.NullMarked;
