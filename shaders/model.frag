#include "material.glsl"
#include "lighting.glsl"

in vec3 worldPosition;
in vec3 worldNormal;
in float markedWeight;
flat in float handedness;
flat in vec4 tint; // colour, and how much of it replaces the material's

uniform bool blended;
uniform bool doubleSided;
uniform bool faceted;
uniform bool heatMap;
uniform float opacity;
uniform vec4 wireColor; // sRGB; drawn unlit when its alpha is not zero

out vec4 fragment;

// Dark blue through teal to yellow: brightness alone orders the weights.
vec3 heat(float weight) {
    vec3 low = mix(vec3(0.05, 0.07, 0.3), vec3(0.02, 0.4, 0.36), min(2.0 * weight, 1.0));
    return mix(low, vec3(1.0, 0.82, 0.03), max(2.0 * weight - 1.0, 0.0));
}

void main() {
    vec4 surface = materialColor();
    vec3 faceNormal = cross(dFdx(worldPosition), dFdy(worldPosition));
    bool front = gl_FrontFacing == (handedness > 0.0);
    if (surface.a < alphaCutoff || !(front || doubleSided)) {
        discard;
    }
    if (wireColor.a > 0.0) {
        fragment = wireColor;
        return;
    }
    vec3 normal = faceted || dot(worldNormal, worldNormal) < 1e-8 ? faceNormal : front ? worldNormal : -worldNormal;
    vec3 albedo = heatMap ? heat(markedWeight) : mix(surface.rgb, tint.rgb, tint.a);
    fragment = vec4(encodeSrgb(shade(albedo, worldPosition, normalize(normal))), opacity * (blended ? surface.a : 1.0));
}
