/** OpenGL contexts, with a window or without a display. Use them from the main thread, one at a time. */
@NullMarked
package versor.window;

import org.jspecify.annotations.NullMarked;
