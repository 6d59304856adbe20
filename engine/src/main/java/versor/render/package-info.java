/** Drawing with OpenGL 3.3 core. Everything here needs a current context, and belongs to its thread. */
@NullMarked
package versor.render;

import org.jspecify.annotations.NullMarked;
