/** Finds LWJGL's native libraries. Not part of the API. */
@NullMarked
package versor.natives.internal;

import org.jspecify.annotations.NullMarked;
