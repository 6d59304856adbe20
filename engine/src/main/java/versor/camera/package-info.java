/** Cameras. They need no OpenGL. */
@NullMarked
package versor.camera;

import org.jspecify.annotations.NullMarked;
