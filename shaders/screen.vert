// One triangle that covers the viewport, with the camera's ray through each pixel.

uniform mat4 clipToWorld;

out vec2 screen; // -1 to 1
out vec3 rayOrigin;
out vec3 rayDirection; // not unit

vec3 unproject(float depth) {
    vec4 point = clipToWorld * vec4(screen, depth, 1.0);
    return point.xyz / point.w;
}

void main() {
    screen = vec2(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0);
    rayOrigin = unproject(-1.0);
    rayDirection = unproject(0.9) - rayOrigin;
    gl_Position = vec4(screen, 0.0, 1.0);
}
