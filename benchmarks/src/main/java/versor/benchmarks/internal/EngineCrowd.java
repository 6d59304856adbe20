package versor.benchmarks.internal;

import versor.skin.Bounds;

/** Characters in a game engine's scene, all playing one clip at different phases. */
interface EngineCrowd {
    /** What the characters do besides playing. */
    enum Activity {
        /** They stand in view. */
        IN_PLACE,
        /** They are moved in each frame, and have a node attached to one joint. */
        MOVING,
        /** They stand behind the camera. */
        OUT_OF_VIEW
    }

    /** Does all that the engine does between the start of its update and bone matrices that are ready to draw. */
    void frame();

    /** Returns the bounds of a character's vertices, skinned by the matrices that the engine would draw with, about its origin. */
    Bounds drawnBounds(int character);
}
