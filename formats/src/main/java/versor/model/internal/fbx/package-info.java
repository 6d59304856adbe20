/** Reads FBX 6100 to 7700, binary and ASCII. Not part of the API. */
@NullMarked
package versor.model.internal.fbx;

import org.jspecify.annotations.NullMarked;
