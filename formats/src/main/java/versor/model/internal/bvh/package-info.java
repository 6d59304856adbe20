/** Reads BVH motion capture. Not part of the API. */
@NullMarked
package versor.model.internal.bvh;

import org.jspecify.annotations.NullMarked;
