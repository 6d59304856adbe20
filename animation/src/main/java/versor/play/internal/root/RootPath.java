package versor.play.internal.root;

import java.util.List;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.DerivedData;
import versor.internal.Checks;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Where one clip carries the character. Immutable, and shared by all animators that play the clip. */
public final class RootPath {
    private static final DerivedData.Kind<RootPath> OF_CLIP = (clip, joint, mask) -> new RootPath(clip, joint);

    /** Working space of one thread. */
    static final class Scratch {
        private final float[] value = new float[4];
        private final Vector3f position = new Vector3f();
        private final Quaternionf rotation = new Quaternionf();
    }

    /** The space of a joint's parent. */
    private record Space(Matrix4fc toModel, Matrix4fc fromModel, Quaternionfc rotation) {
        static Space above(Pose pose, int joint) {
            return of(pose, pose.skeleton().parent(joint));
        }

        static Space of(Pose pose, int parent) {
            Matrix4f toModel = parent < 0 ? new Matrix4f() : pose.modelMatrix(parent, new Matrix4f());
            Quaternionf rotation = parent < 0 ? new Quaternionf() : pose.modelRotation(parent, new Quaternionf());
            // A mirror in X changes rotations as a half-turn about X does.
            return new Space(
                    toModel,
                    toModel.invertAffine(new Matrix4f()),
                    toModel.determinant3x3() < 0 ? rotation.mul(1, 0, 0, 0) : rotation);
        }

        /** Turns a child of this space about the vertical through a model-space point. */
        void turn(Pose pose, int joint, Vector3fc centre, double yaw, Scratch scratch) {
            float sine = (float) Angles.sin(yaw / 2);
            float cosine = (float) Angles.cos(yaw / 2);
            Vector3f position = pose.translation(joint, scratch.position)
                    .mulPosition(toModel)
                    .sub(centre);
            scratch.rotation.set(0, sine, 0, cosine).transformUnit(position);
            pose.setTranslation(joint, position.add(centre).mulPosition(fromModel));
            Vector3f axis = rotation.transformInverse(position.set(0, sine, 0));
            pose.setRotation(joint, pose.rotation(joint, scratch.rotation).premul(axis.x, axis.y, axis.z, cosine));
        }
    }

    private final int joint;
    private final double duration;

    /** The space of {@link #translation}: the parent's, or the model's if a joint above moves. */
    private final Space space;

    private final Vector3fc restPosition;
    private final @Nullable Track translation;
    private final Headings headings;
    private final boolean turns;

    /** Whether the joint is ever anywhere but over its rest place. */
    private final boolean strays;

    /** Whether a joint above this one moves, so that the travel too is taken from the pivot. */
    private final boolean carried;

    /**
     * The joint that the turn is taken from: this one or the highest moving one above it, unless uneven scale above that
     * would shear the character.
     */
    private final int pivot;

    private final Space pivotSpace;

    public static RootPath of(Clip clip, int joint) {
        return ClipAccess.get().derived(clip).get(OF_CLIP, joint, null);
    }

    public static void requireMovable(Skeleton skeleton, int joint) {
        if (!Space.above(new Pose(skeleton), Checks.index(joint, skeleton.jointCount(), "joint"))
                .fromModel()
                .isFinite()) {
            throw new IllegalArgumentException(
                    "Joint \"" + skeleton.name(joint) + "\" hangs from a joint of zero scale");
        }
    }

    private RootPath(Clip clip, int joint) {
        this.joint = joint;
        duration = clip.duration();
        Pose rest = new Pose(clip.skeleton());
        Pose first = clip.sample(0, new Pose(clip.skeleton()));
        // A clip may hold the joints above away from their rest, or grow them from nothing.
        Pose start = Space.above(first, joint).fromModel().isFinite() ? first : rest;
        int above = CarriedJoint.highestMover(clip, joint);
        carried = above != joint;
        space = carried ? Space.of(start, Skeleton.NO_PARENT) : Space.above(start, joint);
        restPosition = rest.modelPosition(joint, new Vector3f());
        List<Track> tracks = carried ? CarriedJoint.modelTracks(clip, joint) : clip.tracks();
        translation = find(tracks, joint, Channel.TRANSLATION);
        headings = new Headings(find(tracks, joint, Channel.ROTATION), space.rotation(), duration);
        turns = headings.turns();
        strays = translation != null && strays(translation);
        while (clip.skeleton().parent(above) >= 0 && !turnsRigidly(start, above)) {
            above = clip.skeleton().parent(above);
        }
        pivot = above;
        pivotSpace = Space.above(start, pivot);
    }

    private static @Nullable Track find(List<Track> tracks, int joint, Channel channel) {
        return tracks.stream()
                .filter(track -> track.target() == joint && track.channel() == channel)
                .findAny()
                .orElse(null);
    }

    private boolean strays(Track track) {
        float[] value = new float[3];
        for (float time : track.times()) {
            Vector3f position = new Vector3f(track.sample(time, value)).mulPosition(space.toModel());
            if (position.x != restPosition.x() || position.z != restPosition.z()) {
                return true;
            }
        }
        return track.interpolation() == Interpolation.CUBIC_SPLINE;
    }

    /** Whether the clip has any root motion, or anything to take out of its pose. */
    public boolean moves() {
        return turns || strays;
    }

    public boolean turns() {
        return turns;
    }

    private static boolean turnsRigidly(Pose pose, int joint) {
        Pose turned = new Pose(pose.skeleton()).set(pose);
        Space.above(pose, joint).turn(turned, joint, new Vector3f(), 1, new Scratch());
        Matrix3f wanted = new Matrix3f(pose.modelMatrix(joint, new Matrix4f())).rotateLocalY(1);
        return wanted.equals(
                new Matrix3f(turned.modelMatrix(joint, new Matrix4f())),
                1e-4f * wanted.getScale(new Vector3f()).length());
    }

    /** Returns the ground frame in which the joint stands over its rest place and faces as it did at the start. */
    GroundMove frame(double fraction, Scratch scratch, GroundMove dest) {
        double time = fraction * duration;
        Vector3f position = scratch.position.set(restPosition);
        if (strays && translation != null) {
            position.set(translation.sample(time, scratch.value)).mulPosition(space.toModel());
        }
        return dest.set(position.x, position.z, turns ? headings.at(time, scratch.value, scratch.rotation) : 0)
                .then(-restPosition.x(), -restPosition.z(), 0);
    }

    /** Brings a pose, just sampled from the clip, into that frame, whose yaw is {@code heading}. */
    void removeFrom(Pose pose, double fraction, double heading, Scratch scratch) {
        if (translation != null && carried) {
            float[] place = translation.sample(fraction * duration, scratch.value);
            Vector3f position = pose.translation(pivot, scratch.position).mulPosition(pivotSpace.toModel());
            position.add(restPosition.x() - place[0], 0, restPosition.z() - place[2]);
            pose.setTranslation(pivot, position.mulPosition(pivotSpace.fromModel()));
        } else if (translation != null) {
            Vector3f position = pose.translation(joint, scratch.position).mulPosition(space.toModel());
            pose.setTranslation(
                    joint,
                    position.set(restPosition.x(), position.y, restPosition.z()).mulPosition(space.fromModel()));
        }
        if (turns) {
            pivotSpace.turn(pose, pivot, restPosition, -heading, scratch);
        }
    }
}
