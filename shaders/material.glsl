// A part's base colour, in linear light.

in vec2 coordinates;
in vec4 color;

uniform sampler2D baseTexture; // sRGB, so sampling gives linear values
uniform bool textured;
uniform vec4 baseColor;
uniform float alphaCutoff; // negative unless the material is a mask

vec4 materialColor() {
    return baseColor * color * (textured ? texture(baseTexture, coordinates) : vec4(1.0));
}
