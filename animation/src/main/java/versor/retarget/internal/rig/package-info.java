/** What every stage reads from a rig: its names, its tree and its skin. */
@NullMarked
package versor.retarget.internal.rig;

import org.jspecify.annotations.NullMarked;
