// Stretches a texture over the viewport.

in vec2 screen;

uniform sampler2D baseTexture;

out vec4 fragment;

void main() {
    fragment = texture(baseTexture, 0.5 + 0.5 * screen);
}
