/** Reads the parts of an FBX file that Assimp gets wrong: node transforms, animation curves, bind matrices and blend shape weights. Assimp still reads the meshes and materials. Not part of the API. */
@NullMarked
package versor.model.internal.assimp.fbx;

import org.jspecify.annotations.NullMarked;
