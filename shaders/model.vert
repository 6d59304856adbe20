#include "skinning.glsl"

uniform mat4 viewProjection;

out vec3 worldPosition;
out vec3 worldNormal;
out vec2 coordinates;
out vec4 color;
out float markedWeight;
flat out float handedness;
flat out vec4 tint;

void main() {
    Vertex vertex = skinnedVertex();
    worldPosition = vertex.position;
    worldNormal = vertex.normal;
    coordinates = bindCoordinates;
    color = bindColor;
    markedWeight = vertex.markedWeight;
    handedness = vertex.handedness;
    tint = vertex.tint;
    gl_Position = viewProjection * vec4(vertex.position, 1.0);
}
