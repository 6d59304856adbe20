/** Image and meshopt decoding in native code. Not part of the API. */
@NullMarked
package versor.model.internal.codec;

import org.jspecify.annotations.NullMarked;
