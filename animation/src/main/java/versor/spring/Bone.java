package versor.spring;

import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Motion;
import versor.skeleton.Pose;

/** One joint that swings. Its end is a Verlet particle on a rod; every vector is in its {@link Swing}'s space. */
final class Bone {
    final int joint;
    final Marker animatedHead;
    final Marker animatedEnd;

    private final Spring spring;
    private final Obstacle[] obstacles;

    /** The nearest joint above that swings too. */
    private final @Nullable Bone above;

    // The end at the last two steps, and how far it was from the animated end.
    private final Vector3f end = new Vector3f();
    private final Vector3f lastEnd = new Vector3f();
    private final Vector3f sway = new Vector3f();
    private final Vector3f lastSway = new Vector3f();

    // What the bones above have made of the animation: the head, and the way from there to the end.
    private final Vector3f head = new Vector3f();
    private final Vector3f carried = new Vector3f();

    private final Vector3f bone = new Vector3f();

    /** From the animated orientation to the simulated one. */
    private final Quaternionf turn = new Quaternionf();

    /** This joint's own part of that, in its parent's space. */
    private final Quaternionf ownTurn = new Quaternionf();

    Bone(
            int joint,
            Marker animatedHead,
            Marker animatedEnd,
            Spring spring,
            Obstacle[] obstacles,
            @Nullable Bone above) {
        this.joint = joint;
        this.animatedHead = animatedHead;
        this.animatedEnd = animatedEnd;
        this.spring = spring;
        this.obstacles = obstacles;
        this.above = above;
    }

    void rest() {
        lastEnd.set(end.set(animatedEnd.at));
        lastSway.set(sway.zero());
    }

    void transfer(Motion.Archive archive) {
        Marker.transfer(end, archive);
        Marker.transfer(lastEnd, archive);
        Marker.transfer(sway, archive);
        Marker.transfer(lastSway, archive);
    }

    void shift(Vector3fc by) {
        end.sub(by);
        lastEnd.sub(by);
    }

    void step(Matrix4fc fromWorld, float scale) {
        hang();
        float pull = scale * (float) Swing.STEP;
        fromWorld.transformDirection(spring.gravity, bone).mul(pull).add(end).sub(head);
        bone.fma(1 - spring.drag, end.sub(lastEnd, lastEnd)).fma(pull * spring.stiffness / carried.length(), carried);
        constrain(scale);
        lastEnd.set(end);
        lastSway.set(sway);
        head.add(bone, end).sub(animatedEnd.at, sway);
    }

    /** Finds the turn for a frame that is a fraction of a step past the last one. */
    void show(float fraction, Matrix4fc toParent, float scale) {
        hang();
        lastSway.lerp(sway, fraction, bone).add(animatedEnd.at).sub(head);
        constrain(scale);
        if (above != null) {
            above.turn.transformInverse(bone);
        }
        animatedEnd.at.sub(animatedHead.at, carried);
        if (!ownTurn.rotationTo(carried.mulDirection(toParent), bone.mulDirection(toParent))
                .isFinite()) {
            ownTurn.identity();
        }
    }

    void write(Pose pose, Quaternionf scratch) {
        pose.setRotation(joint, pose.rotation(joint, scratch).premul(ownTurn));
    }

    private void hang() {
        head.set(animatedHead.at);
        animatedEnd.at.sub(animatedHead.at, carried);
        if (above != null) {
            head.sub(above.animatedHead.at).rotate(above.turn).add(above.head);
            carried.rotate(above.turn);
        }
    }

    /** Gives {@link #bone} its length, keeps it clear of the obstacles, and finds the turn. A bone of no length follows. */
    private void constrain(float scale) {
        turn.identity();
        if (bone.normalize(carried.length()).lengthSquared() > 0) {
            for (Obstacle obstacle : obstacles) {
                obstacle.deflect(head, bone, spring.radius, scale);
            }
            turn.rotationTo(carried, bone);
        } else {
            bone.set(carried);
        }
        if (above != null) {
            turn.mul(above.turn).normalize();
        }
    }
}
