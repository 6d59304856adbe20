/** The window of {@code view --machine}. */
@NullMarked
package versor.app.internal.machine;

import org.jspecify.annotations.NullMarked;
