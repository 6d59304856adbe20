/** OpenGL plumbing. Not part of the API. */
@NullMarked
package versor.render.internal;

import org.jspecify.annotations.NullMarked;
