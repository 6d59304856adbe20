/** Quaternion algebra, conversions and interpolation that JOML lacks or gets wrong. Angles are in radians. */
@NullMarked
package versor.rotation;

import org.jspecify.annotations.NullMarked;
