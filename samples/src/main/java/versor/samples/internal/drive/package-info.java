/** What stands in for a game round a steered character: ground, collision, controls, camera and read-outs. */
@NullMarked
package versor.samples.internal.drive;

import org.jspecify.annotations.NullMarked;
