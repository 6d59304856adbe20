/** Turns the curves of authoring tools into tracks. Not part of the API. */
@NullMarked
package versor.model.internal.keys;

import org.jspecify.annotations.NullMarked;
