// Studio light: a warm key with a shadow, sky and ground ambient, a fill from the eye, and a cool rim.
#include "color.glsl"

uniform vec4 eye;     // a point, or with w = 0 the direction towards a parallel camera
uniform vec3 toLight; // unit
uniform mat4 worldToShadow;
uniform float shadowTexel; // metres
uniform sampler2DShadow shadowMap;

vec3 towardsEye(vec3 position) {
    return normalize(eye.xyz - position * eye.w);
}

// 1 in full light, 0 in shadow. Softness is the filter's radius in texels.
float sunlight(vec3 position, vec3 normal, float softness) {
    vec3 place = (worldToShadow * vec4(position + (2.0 * normal + 1.5 * toLight) * shadowTexel * softness, 1.0)).xyz;
    if (any(greaterThan(abs(place.xy - 0.5), vec2(0.5)))) {
        return 1.0;
    }
    place.z = min(place.z, 0.9999);
    vec2 spacing = softness / vec2(textureSize(shadowMap, 0));
    float sum = 0.0;
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            sum += texture(shadowMap, place + vec3(vec2(x, y) * spacing, 0.0));
        }
    }
    return sum / 9.0;
}

vec3 shade(vec3 albedo, vec3 position, vec3 normal) {
    vec3 view = towardsEye(position);
    float facing = max(dot(normal, view), 0.0);
    float key = max(dot(normal, toLight), 0.0) * sunlight(position, normal, 1.4);
    vec3 ambient = mix(vec3(0.13, 0.12, 0.12), vec3(0.28, 0.31, 0.37), 0.5 + 0.5 * normal.y);
    float highlight = 0.1 * pow(max(dot(normal, normalize(toLight + view)), 0.0), 40.0);
    float rim = pow(1.0 - facing, 4.0) * (0.6 + 0.4 * normal.y);
    return albedo * (ambient + 0.22 * facing)
        + (albedo + highlight) * key * vec3(0.72, 0.66, 0.57)
        + rim * (0.25 + albedo) * vec3(0.16, 0.21, 0.3);
}
