package versor.camera;

import org.joml.Matrix4f;

/** A point of view. In view space it looks along −Z with +Y up. */
public interface Camera {
    /** Returns the matrix from world space to view space. */
    Matrix4f view(Matrix4f dest);

    /** Returns the matrix from view space to OpenGL's clip space, for a viewport of this width over height. */
    Matrix4f projection(float aspect, Matrix4f dest);

    /** Returns how far ahead the point of interest is, which a {@link CameraMove} swings round; 0 if there is none. */
    default float distance() {
        return 0;
    }
}
