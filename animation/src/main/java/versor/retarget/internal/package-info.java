/** Matching the joints of two skeletons. Not part of the API. */
@NullMarked
package versor.retarget.internal;

import org.jspecify.annotations.NullMarked;
