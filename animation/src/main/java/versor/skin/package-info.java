/** Meshes, their binding to a skeleton, and skinning on the CPU. */
@NullMarked
package versor.skin;

import org.jspecify.annotations.NullMarked;
