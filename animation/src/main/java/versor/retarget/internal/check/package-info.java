/** Stage 5: measures a finished clip against its source, on its bones and on its skin. */
@NullMarked
package versor.retarget.internal.check;

import org.jspecify.annotations.NullMarked;
