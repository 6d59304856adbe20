/** Turns the polygons and materials of authoring tools into meshes. Not part of the API. */
@NullMarked
package versor.model.internal.mesh;

import org.jspecify.annotations.NullMarked;
