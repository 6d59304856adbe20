/** The way to the arrays behind skeletons and poses. Not part of the API. */
@NullMarked
package versor.skeleton.internal;

import org.jspecify.annotations.NullMarked;
