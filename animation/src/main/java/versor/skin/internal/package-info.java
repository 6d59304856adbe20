/** Helpers for code that measures skins. Not part of the API. */
@NullMarked
package versor.skin.internal;

import org.jspecify.annotations.NullMarked;
