/** Joint hierarchies and their poses. */
@NullMarked
package versor.skeleton;

import org.jspecify.annotations.NullMarked;
