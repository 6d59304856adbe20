package versor.model.internal.fbx;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import versor.clip.Channel;
import versor.model.internal.keys.ClipBaker;
import versor.model.internal.keys.Curve;
import versor.model.internal.keys.Dependence;
import versor.model.internal.keys.Signal;
import versor.skeleton.Transform;

/**
 * A node's local transform through a take, in metres with Y up. FBX defines it as
 * T · Roffset · Rpivot · Rpre · R · Rpost⁻¹ · Rpivot⁻¹ · Soffset · Spivot · S · Spivot⁻¹.
 */
final class NodeTransform {
    static final String TRANSLATION = "Lcl Translation";
    static final String ROTATION = "Lcl Rotation";
    static final String SCALING = "Lcl Scaling";

    private final Space space;
    private final boolean isTop;
    private final RotationOrder order;
    private final Property translation;
    private final Property rotation;
    private final Property scaling;
    private final Property rotationOffset;
    private final Property rotationPivot;
    private final Property scalingOffset;
    private final Property scalingPivot;
    private final FixedTurn pre;
    private final FixedTurn post;
    private final boolean hasPivots;

    private final Vector3d vector = new Vector3d();
    private final Vector3d other = new Vector3d();
    private final Vector3d sum = new Vector3d();
    private final Quaterniond turn = new Quaterniond();

    /** A pre- or post-rotation, which is worked out once unless it is animated. */
    private static final class FixedTurn {
        final Property degrees;
        private final Quaterniond rotation = new Quaterniond();

        FixedTurn(Property degrees, boolean active) {
            this.degrees = active ? degrees : new Property("", new Vector3d(), RotationOrder.XYZ, List.of());
            RotationOrder.XYZ.rotation(this.degrees.at(0, new Vector3d()), rotation);
        }

        Quaterniondc at(double time) {
            return degrees.isDriven()
                    ? RotationOrder.XYZ.rotation(degrees.at(time, new Vector3d()), rotation)
                    : rotation;
        }
    }

    /** {@code isTop} says that the node has no parent, and so takes the turn to Y up. */
    NodeTransform(FbxObject node, Take take, Space space, boolean isTop) {
        this.space = space;
        this.isTop = isTop;
        Properties properties = node.properties();
        boolean active =
                properties.number("RotationActive", 1) != 0 && properties.number("RotationSpaceForLimitOnly", 0) == 0;
        order = active ? RotationOrder.of(properties) : RotationOrder.XYZ;
        translation = take.property(node, TRANSLATION, 0);
        rotation = take.property(node, ROTATION, 0);
        scaling = take.property(node, SCALING, 1);
        rotationOffset = take.property(node, "RotationOffset", 0);
        rotationPivot = take.property(node, "RotationPivot", 0);
        scalingOffset = take.property(node, "ScalingOffset", 0);
        scalingPivot = take.property(node, "ScalingPivot", 0);
        pre = new FixedTurn(take.property(node, "PreRotation", 0), active);
        post = new FixedTurn(take.property(node, "PostRotation", 0), active);
        hasPivots = !(rotationOffset.isAlwaysZero()
                && rotationPivot.isAlwaysZero()
                && scalingOffset.isAlwaysZero()
                && scalingPivot.isAlwaysZero());
    }

    Transform at(double time) {
        return new Transform(
                new Vector3f().set(translation(time)),
                new Quaternionf(rotation(time)),
                new Vector3f().set(scale(time)));
    }

    void bake(int joint, ClipBaker baker) {
        List<Curve> turning = curvesOf(rotation, pre.degrees, post.degrees);
        List<Curve> moving = hasPivots
                ? curvesOf(
                        translation,
                        rotation,
                        pre.degrees,
                        post.degrees,
                        scaling,
                        rotationOffset,
                        rotationPivot,
                        scalingOffset,
                        scalingPivot)
                : translation.curves();
        baker.add(
                Channel.TRANSLATION,
                joint,
                moving,
                hasPivots || translation.isLayered() ? Dependence.ANY : new Dependence(space.metresPerUnit, true),
                (time, dest) -> Signal.store(translation(time), dest));
        baker.add(
                Channel.ROTATION,
                joint,
                turning,
                rotation.isLayered() || pre.degrees.isLayered() || post.degrees.isLayered()
                        ? Dependence.ANY
                        : Dependence.DEGREES,
                (time, dest) -> Signal.store(rotation(time), dest));
        baker.add(
                Channel.SCALE,
                joint,
                scaling.curves(),
                scaling.isLayered() ? Dependence.ANY : new Dependence(1, true),
                (time, dest) -> Signal.store(scale(time), dest));
    }

    private static List<Curve> curvesOf(Property... properties) {
        List<Curve> curves = new ArrayList<>();
        for (Property property : properties) {
            curves.addAll(property.curves());
        }
        return curves;
    }

    private Vector3dc translation(double time) {
        sum.zero();
        if (hasPivots) {
            scalingPivot.at(time, other);
            sum.set(other).sub(other.mul(scaling.at(time, vector))).add(scalingOffset.at(time, vector));
            rotationPivot.at(time, other);
            sum.sub(other).rotate(ownRotation(time)).add(other).add(rotationOffset.at(time, vector));
        }
        sum.add(translation.at(time, vector)).mul(space.metresPerUnit);
        return isTop ? sum.rotate(space.toYUp).mul(space.handedness) : sum;
    }

    private Quaterniond ownRotation(double time) {
        order.rotation(rotation.at(time, vector), turn);
        Quaterniondc first = pre.at(time);
        Quaterniondc last = post.at(time);
        if (first.w() != 1) {
            turn.premul(first);
        }
        return last.w() == 1 ? turn : turn.mul(-last.x(), -last.y(), -last.z(), last.w());
    }

    private Quaterniondc rotation(double time) {
        return isTop ? ownRotation(time).premul(space.toYUp) : ownRotation(time);
    }

    private Vector3dc scale(double time) {
        return scaling.at(time, vector).mul(isTop ? space.handedness : 1);
    }

    /** Returns the transform that moves a node's mesh but not its children. */
    static Matrix4d geometric(Properties node, Space space) {
        return new Matrix4d()
                .translationRotateScale(
                        node.vector("GeometricTranslation", 0).mul(space.metresPerUnit),
                        RotationOrder.XYZ.rotation(node.vector("GeometricRotation", 0), new Quaterniond()),
                        node.vector("GeometricScaling", 1));
    }
}
