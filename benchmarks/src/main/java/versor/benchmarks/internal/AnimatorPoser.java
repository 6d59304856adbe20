package versor.benchmarks.internal;

import java.util.Arrays;
import org.joml.Matrix4f;
import versor.clip.Clip;
import versor.play.Animator;
import versor.skeleton.Pose;
import versor.skin.Skin;

/** Versor with an {@link Animator} for each character. */
final class AnimatorPoser implements Poser {
    private final Animator[] animators;
    private final float[][] palettes;
    private final Skin skin;
    private final Pose pose;

    private final boolean ownPoses;

    AnimatorPoser(Skin skin, Clip clip, int characters, boolean ownPoses) {
        this.ownPoses = ownPoses;
        animators = new Animator[characters];
        Arrays.setAll(
                animators, character -> new Animator(clip.skeleton()).play(clip).seek(Workload.phase(character, clip)));
        palettes = new float[characters][Skin.MATRIX_FLOATS * skin.size()];
        this.skin = skin;
        pose = new Pose(clip.skeleton());
    }

    /** Starts a fade so long that both clips play throughout the benchmark. */
    AnimatorPoser fadingTo(Clip other) {
        for (Animator animator : animators) {
            double time = animator.time();
            animator.fade(other, 1e6).seek(time);
        }
        return this;
    }

    @Override
    public void pose(float seconds) {
        for (int character = 0; character < animators.length; character++) {
            animators[character].update(seconds);
            skin.palette(
                    ownPoses ? animators[character].pose() : animators[character].pose(pose), palettes[character], 0);
        }
    }

    @Override
    public Matrix4f matrix(int character, int entry) {
        return Poser.fromRows(palettes[character], Skin.MATRIX_FLOATS * entry);
    }
}
