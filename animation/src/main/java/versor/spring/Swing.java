package versor.spring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Motion;
import versor.internal.Checks;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** The bones of one character that swing in the same space: the world's, or one joint's. */
final class Swing {
    /** Seconds; the rate that VRM's settings are made for. */
    static final double STEP = 1 / 60.0;

    private static final Vector3fc ORIGIN = new Vector3f();

    private final Skeleton skeleton;
    private final int centre;
    private final List<Bone> bones = new ArrayList<>();
    private final List<Marker> markers = new ArrayList<>();

    private boolean started;
    private double sinceStep;

    /** The space moves with the character's position, so that floats stay precise far from the world's origin. */
    private final Vector3f position = new Vector3f();

    private final Vector3f shift = new Vector3f();
    private final Matrix4f toSpace = new Matrix4f();
    private final Matrix4f fromWorld = new Matrix4f();
    private final Matrix4f matrix = new Matrix4f();
    private final Quaternionf rotation = new Quaternionf();

    /** {@code links} gives each joint's spring and the next joint of its chain, parents first. */
    Swing(Skeleton skeleton, int centre, List<SpringBones.Link> links) {
        this.skeleton = skeleton;
        this.centre = centre == Skeleton.NO_PARENT ? centre : Checks.index(centre, skeleton.jointCount(), "joint");
        Map<Collider, Obstacle> obstacles = new LinkedHashMap<>();
        Map<Integer, Bone> byJoint = new HashMap<>();
        for (SpringBones.Link link : links) {
            int above = link.joint();
            while (above >= 0 && !byJoint.containsKey(above)) {
                above = skeleton.parent(above);
            }
            Bone bone = new Bone(
                    link.joint(),
                    new Marker(skeleton, link.joint(), ORIGIN),
                    new Marker(skeleton, link.next(), link.next() == link.joint() ? link.spring().end : ORIGIN),
                    link.spring(),
                    link.spring().colliders.stream()
                            .map(collider ->
                                    obstacles.computeIfAbsent(collider, unused -> new Obstacle(skeleton, collider)))
                            .toArray(Obstacle[]::new),
                    byJoint.get(above));
            byJoint.put(bone.joint, bone);
            bones.add(bone);
            markers.addAll(List.of(bone.animatedHead, bone.animatedEnd));
        }
        obstacles.values().forEach(obstacle -> markers.addAll(List.of(obstacle.from, obstacle.to)));
    }

    void reset() {
        started = false;
        sinceStep = 0;
    }

    List<Integer> layout() {
        return Stream.concat(Stream.of(centre, markers.size()), bones.stream().map(bone -> bone.joint))
                .toList();
    }

    void transfer(Motion.Archive archive) {
        started = archive.transfer(started);
        sinceStep = archive.transfer(sinceStep);
        Marker.transfer(position, archive);
        for (int i = 0; i < markers.size(); i++) {
            markers.get(i).transfer(archive);
        }
        for (int i = 0; i < bones.size(); i++) {
            bones.get(i).transfer(archive);
        }
    }

    void update(Pose pose, Matrix4fc toWorld, float scale, double seconds) {
        findSpace(pose, toWorld, scale);
        for (int i = 0; i < markers.size(); i++) {
            markers.get(i).read(pose, toSpace, shift, matrix);
        }
        if (started) {
            simulate(seconds, scale);
        }
        seek(1);
        for (int i = 0; i < bones.size(); i++) {
            Bone bone = bones.get(i);
            if (!started) {
                bone.rest();
            }
            int parent = skeleton.parent(bone.joint);
            (parent < 0 ? matrix.identity() : pose.modelMatrix(parent, matrix))
                    .mulLocalAffine(toSpace)
                    .invertAffine();
            bone.show((float) (sinceStep / STEP), matrix, scale);
        }
        // Only now is the pose changed, so that it is composed once.
        for (int i = 0; i < bones.size(); i++) {
            bones.get(i).write(pose, rotation);
        }

        started = true;
    }

    private void findSpace(Pose pose, Matrix4fc toWorld, float scale) {
        if (centre == Skeleton.NO_PARENT) {
            toWorld.getTranslation(shift).sub(position);
            toWorld.getTranslation(position);
            toSpace.set(toWorld).setTranslation(0, 0, 0);
        } else {
            toSpace.translationRotateInvert(pose.modelPosition(centre, position), pose.modelRotation(centre, rotation))
                    .scaleLocal(scale);
            toWorld.invertAffine(fromWorld).mulLocalAffine(toSpace);
        }
    }

    private void simulate(double seconds, float scale) {
        for (int i = 0; i < bones.size(); i++) {
            bones.get(i).shift(shift);
        }
        for (sinceStep += seconds; sinceStep > STEP - 1e-9 && seconds > 0; ) {
            sinceStep -= STEP;
            seek((float) Math.min(1, 1 - sinceStep / seconds));
            for (int i = 0; i < bones.size(); i++) {
                bones.get(i).step(fromWorld, scale);
            }
        }
    }

    private void seek(float fraction) {
        for (int i = 0; i < markers.size(); i++) {
            markers.get(i).seek(fraction);
        }
    }
}
