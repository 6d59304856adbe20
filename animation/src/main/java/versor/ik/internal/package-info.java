/** What the solvers and retargeting share. Not part of the API. */
@NullMarked
package versor.ik.internal;

import org.jspecify.annotations.NullMarked;
