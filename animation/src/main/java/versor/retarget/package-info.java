/** Moving clips from one skeleton to another. */
@NullMarked
package versor.retarget;

import org.jspecify.annotations.NullMarked;
