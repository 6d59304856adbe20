/** Stage 2: each rig's neutral pose, joint axes and floor, and how the source's map onto the target's. */
@NullMarked
package versor.retarget.internal.align;

import org.jspecify.annotations.NullMarked;
