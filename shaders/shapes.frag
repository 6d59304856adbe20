#include "lighting.glsl"

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 color;

uniform bool overlay; // lit from the eye alone, so that its colours stay recognisable

out vec4 fragment;

void main() {
    vec3 normal = normalize(worldNormal);
    float facing = abs(dot(normal, towardsEye(worldPosition)));
    fragment = vec4(encodeSrgb(overlay ? color * (0.4 + 0.6 * facing) : shade(color, worldPosition, normal)), 1.0);
}
