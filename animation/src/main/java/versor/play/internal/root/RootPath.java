package versor.play.internal.root;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.DerivedData;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Where one clip carries the character. Immutable, and shared by all animators that play the clip. */
public final class RootPath {
    private static final DerivedData.Kind<RootPath> OF_CLIP =
            (clip, joint, axes) -> new RootPath(new PortableSampler(clip), joint, Objects.requireNonNull(axes));

    /** Working space of one thread. */
    static final class Scratch {
        final float[] value = new float[4];
        final Vector3f position = new Vector3f();
        final Quaternionf rotation = new Quaternionf();
    }

    private final int joint;
    private final double duration;
    private final boolean takesX;
    private final boolean takesZ;

    /** The space of {@link #translation}: the parent's, or the model's if a joint above moves. */
    private final JointSpace space;

    /** In model space: where the joint starts, and the point that it is kept over. */
    private final Vector3fc start;

    private final Vector3fc anchor;

    private final @Nullable Track translation;
    private final Headings headings;
    private final boolean turns;

    /** The radians by which a loop ends facing another way without meaning to. */
    private final double drift;

    /** Null if height stays in the pose. */
    private final @Nullable Heights heights;

    /** Whether the joint is ever anywhere but over the anchor. */
    private final boolean strays;

    /** Whether a joint above this one moves, so that the travel too is taken from the pivot. */
    private final boolean carried;

    /**
     * The joint that the turn is taken from: this one or the highest moving one above it, unless uneven scale above that
     * would shear the character.
     */
    private final int pivot;

    private final JointSpace pivotSpace;

    public static RootPath of(Clip clip, RootSetup setup) {
        return ClipAccess.get().derived(clip).get(OF_CLIP, setup.joint, setup.axes);
    }

    private RootPath(PortableSampler sampler, int joint, BitSet axes) {
        Skeleton skeleton = sampler.clip.skeleton();
        this.joint = joint;
        duration = sampler.clip.duration();
        takesX = axes.get(RootSetup.X);
        takesZ = axes.get(RootSetup.Z);
        Pose first = sampler.sample(0, new Pose(skeleton));
        // A clip may hold the joints above away from their rest, or grow them from nothing.
        Pose base = JointSpace.above(first, joint).fromModel().isFinite() ? first : PortableSampler.rest(skeleton);
        int above = CarriedJoint.highestMover(sampler, joint);
        carried = above != joint;
        space = carried ? JointSpace.of(base, Skeleton.NO_PARENT) : JointSpace.above(base, joint);
        RestBody body = new RestBody(skeleton, joint);
        start = base.modelPosition(joint, new Vector3f());
        anchor = anchor(body, start);
        List<Track> tracks = carried ? CarriedJoint.modelTracks(sampler, joint) : sampler.tracks;
        translation = find(tracks, joint, Channel.TRANSLATION);
        strays = translation == null ? !isOverAnchor(start) : strays(translation);
        headings = new Headings(find(tracks, joint, Channel.ROTATION), space.rotation(), duration);
        turns = axes.get(RootSetup.YAW) && headings.turns();
        heights = axes.get(RootSetup.Y) ? Heights.of(sampler, body) : null;
        while (skeleton.parent(above) >= 0 && !turnsRigidly(base, above)) {
            above = skeleton.parent(above);
        }
        pivot = above;
        pivotSpace = JointSpace.above(base, pivot);
        Scratch scratch = new Scratch();
        drift = turns ? LoopDrift.of(fraction -> place(fraction, scratch, new GroundMove()), body.reach) : 0;
    }

    /** The joint's parent may rest far off too, while the clip brings both to the origin. */
    private static Vector3fc anchor(RestBody body, Vector3fc start) {
        Vector3fc origin = new Vector3f();
        boolean broughtBack = body.standsOver(start, origin) && !body.standsOver(body.anchor(), origin);
        return broughtBack ? origin : body.anchor();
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
            if (!isOverAnchor(new Vector3f(track.sample(time, value)).mulPosition(space.toModel()))) {
                return true;
            }
        }
        return track.interpolation() == Interpolation.CUBIC_SPLINE;
    }

    private boolean isOverAnchor(Vector3fc position) {
        return position.x() == anchor.x() && position.z() == anchor.z();
    }

    /** Whether the clip has any root motion, or anything to take out of its pose. */
    public boolean moves() {
        return turns || strays || heights != null;
    }

    public boolean turns() {
        return turns;
    }

    private static boolean turnsRigidly(Pose pose, int joint) {
        Pose turned = new Pose(pose.skeleton()).set(pose);
        JointSpace.above(pose, joint).turn(turned, joint, new Vector3f(), Math.PI / 2, new Scratch());
        Matrix3f wanted =
                new Matrix3f(0, 0, -1, 0, 1, 0, 1, 0, 0).mul(new Matrix3f(pose.modelMatrix(joint, new Matrix4f())));
        return wanted.equals(
                new Matrix3f(PortableSampler.composed(turned).modelMatrix(joint, new Matrix4f())),
                1e-4f * wanted.getScale(new Vector3f()).length());
    }

    /** Returns the joint's place over the ground, on all axes, and its heading. */
    private GroundMove place(double fraction, Scratch scratch, GroundMove dest) {
        double time = fraction * duration;
        Vector3f position = scratch.position.set(start);
        if (strays && translation != null) {
            position.set(translation.sample(time, scratch.value)).mulPosition(space.toModel());
        }
        return dest.set(position.x, position.z, turns ? headings.at(time, scratch.value, scratch.rotation) : 0);
    }

    /** Returns the character's frame, in which the joint stands over the anchor and faces as it did at the start. */
    GroundMove frame(double fraction, boolean loops, Scratch scratch, GroundMove dest) {
        place(fraction, scratch, dest);
        return dest.set(takesX ? dest.x : start.x(), takesZ ? dest.z : start.z(), dest.yaw - drift(fraction, loops))
                .then(-anchor.x(), -anchor.z(), 0);
    }

    /** Returns the turn so far that leaves the pose without turning the character, so that a straight loop has no seam. */
    double drift(double fraction, boolean loops) {
        return loops ? drift * fraction : 0;
    }

    /** Returns the character's height. */
    double height(double fraction) {
        return heights == null ? 0 : heights.at(fraction * duration);
    }

    /** Puts a pose, just sampled from the clip, in place. {@code heading} is the joint's, drift included. */
    void removeFrom(Pose pose, double fraction, double heading, Scratch scratch) {
        float height = (float) height(fraction);
        if (translation != null && carried) {
            float[] place = translation.sample(fraction * duration, scratch.value);
            Vector3f position = pose.translation(pivot, scratch.position).mulPosition(pivotSpace.toModel());
            position.add(
                    anchor.x() - (takesX ? place[0] : start.x()),
                    -height,
                    anchor.z() - (takesZ ? place[2] : start.z()));
            pose.setTranslation(pivot, position.mulPosition(pivotSpace.fromModel()));
        } else if (translation != null || strays || heights != null) {
            Vector3f position = pose.translation(joint, scratch.position).mulPosition(space.toModel());
            position.set(
                    anchor.x() + (takesX ? 0 : position.x - start.x()),
                    position.y - height,
                    anchor.z() + (takesZ ? 0 : position.z - start.z()));
            pose.setTranslation(joint, position.mulPosition(space.fromModel()));
        }
        if (turns) {
            pivotSpace.turn(pose, pivot, anchor, -heading, scratch);
        }
    }
}
