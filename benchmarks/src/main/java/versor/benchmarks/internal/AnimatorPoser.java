package versor.benchmarks.internal;

import java.util.Arrays;
import org.joml.Matrix4f;
import versor.play.Animator;
import versor.skeleton.Pose;
import versor.skin.Skin;

/** Versor with an {@link Animator} for each character. Like the JOML loop, they take turns with one working pose. */
final class AnimatorPoser implements Poser {
    private final Animator[] animators;
    private final float[][] palettes;
    private final Skin skin;
    private final Pose pose;

    AnimatorPoser(Workload work, int characters) {
        animators = new Animator[characters];
        Arrays.setAll(
                animators,
                character -> new Animator(work.skeleton).play(work.clip).seek(work.phase(character)));
        palettes = new float[characters][work.paletteFloats()];
        skin = work.skin;
        pose = new Pose(work.skeleton);
    }

    @Override
    public void pose(float seconds) {
        for (int character = 0; character < animators.length; character++) {
            animators[character].update(seconds);
            skin.palette(animators[character].pose(pose), palettes[character], 0);
        }
    }

    @Override
    public Matrix4f matrix(int character, int entry) {
        return Poser.fromRows(palettes[character], Skin.MATRIX_FLOATS * entry);
    }
}
