/** Inverse kinematics. Each solver changes a pose's rotations in place, with targets in model space, and says whether it reached. A solver holds working space, so it belongs to one thread at a time, and allocates nothing. */
@NullMarked
package versor.ik;

import org.jspecify.annotations.NullMarked;
