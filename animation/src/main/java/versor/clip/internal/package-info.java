/** Helpers for code that makes clips. Not part of the API. */
@NullMarked
package versor.clip.internal;

import org.jspecify.annotations.NullMarked;
