/** Importing in a child process, which may crash, hang or swell without harm. Not part of the API. */
@NullMarked
package versor.model.internal.child;

import org.jspecify.annotations.NullMarked;
