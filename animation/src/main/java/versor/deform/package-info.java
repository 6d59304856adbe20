/** Deformers: smooth maps of space that are applied to vertices after skinning. They are mutable, and belong to one thread at a time. */
@NullMarked
package versor.deform;

import org.jspecify.annotations.NullMarked;
