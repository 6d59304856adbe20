package versor.benchmarks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.clip.Method;
import versor.clip.internal.RotationCurve;
import versor.skeleton.Pose;

/** Checks, before anything is timed, that every contender computes the same thing. */
final class Agreement {
    private static final int CHARACTERS = 24;

    /** As a share of the model's size: float rounding, through the hierarchy. */
    private static final double EXACT = 2e-4;

    private Agreement() {}

    /** Returns a sentence for each contender that disagrees. */
    static List<String> disagreements(Workload work) {
        List<String> found = new ArrayList<>();
        for (Contender contender : Contender.values()) {
            boolean comparable = contender.skins()
                    ? !work.meshes.isEmpty()
                    : contender.group.equals("pose") || contender == Contender.TWO_THREADS;
            double excess = !comparable
                    ? 0
                    : contender.skins() ? skinError(work, contender.skinner(work)) / EXACT : poseError(work, contender);
            if (!(excess <= 1)) {
                found.add(String.format(
                        Locale.ROOT,
                        "%s (%s) is off by %.1f times what its method allows",
                        contender.label,
                        contender.group,
                        excess));
            }
        }
        return found;
    }

    /** Returns the largest error as a multiple of what is allowed. jMonkeyEngine interpolates by nlerp, and is held to that. */
    static double poseError(Workload work, Contender contender) {
        Clip reference = work.clip.withMethod(contender == Contender.JME ? Method.NLERP : Method.SLERP);
        Poser poser = contender.poser(work, CHARACTERS);
        poser.pose(Workload.FRAME_SECONDS);
        double worst = 0;
        for (int character = 0; character < CHARACTERS; character++) {
            double time = work.phase(character) + Workload.FRAME_SECONDS;
            // The peers differ in what they do with the time left over at the end of a loop.
            if (time >= reference.duration()) {
                continue;
            }
            Pose pose = reference.sample(time, new Pose(work.skeleton));
            for (int entry = 0; entry < work.skin.size(); entry++) {
                Matrix4f expected = pose.modelMatrix(work.skin.joint(entry), new Matrix4f())
                        .mulAffine(work.skin.inverseBind(entry, new Matrix4f()));
                Matrix4f difference = poser.matrix(character, entry).sub4x3(expected);
                for (Vector3fc corner : work.bindBounds().corners()) {
                    worst = Math.max(
                            worst,
                            difference.transformPosition(corner, new Vector3f()).length());
                }
            }
        }
        return worst / work.size() / (EXACT + (contender == Contender.GDX ? gdxAllowance(work) : 0));
    }

    /**
     * libGDX joins keys under 52° apart with a lerp that it does not normalise, so for keys θ apart its quaternion's square
     * falls short by up to sin²(θ/4), and its matrix is off by twice that. Errors add along a chain.
     */
    private static double gdxAllowance(Workload work) {
        double[] chains = new double[work.skeleton.jointCount()];
        work.clip.tracks().stream()
                .filter(RotationCurve::appliesTo)
                .map(track -> new RotationCurve(track, Method.SLERP))
                .forEach(curve -> chains[curve.track.target()] = IntStream.range(0, curve.times.length - 1)
                        .mapToDouble(key ->
                                2 * Math.pow(Math.sin(Math.min(curve.turn(key), Math.toRadians(52)) / 4), 2))
                        .max()
                        .orElse(0));
        Arrays.setAll(
                chains,
                joint -> chains[joint] + (work.skeleton.parent(joint) < 0 ? 0 : chains[work.skeleton.parent(joint)]));
        return Arrays.stream(chains).max().orElse(0);
    }

    private static double skinError(Workload work, MeshSkinner skinner) {
        MeshSkinner reference = new JomlSkinner(work);
        reference.skin();
        skinner.skin();
        double worst = 0;
        for (int mesh = 0; mesh < work.meshes.size(); mesh++) {
            float[] expected = reference.positions(mesh);
            float[] actual = skinner.positions(mesh);
            for (int i = 0; i < expected.length; i++) {
                worst = Math.max(worst, Math.abs(expected[i] - actual[i]));
            }
        }
        return worst / work.size();
    }
}
