/** Models as files hold them, and loading them. */
@NullMarked
package versor.model;

import org.jspecify.annotations.NullMarked;
