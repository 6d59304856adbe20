/** The samples, each showing one idea, and the harness that runs them. */
@NullMarked
package versor.samples.internal.gallery;

import org.jspecify.annotations.NullMarked;
