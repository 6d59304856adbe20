/** A two-legged body's joints, and changes to its pose that need no model matrices. */
@NullMarked
package versor.locomotion.internal.body;

import org.jspecify.annotations.NullMarked;
