package versor.model.internal.collada;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3f;
import versor.clip.Channel;
import versor.model.internal.RestTransforms;
import versor.model.internal.Source;
import versor.model.internal.keys.ClipBaker;
import versor.model.internal.keys.Curve;
import versor.model.internal.keys.Dependence;
import versor.model.internal.keys.Signal;
import versor.skeleton.Transform;

/** The product of a node's transform elements, in the file's order. */
final class NodeTransform {
    private final String name;
    private final Source source;
    private final List<TransformStep> steps = new ArrayList<>();

    /** Whether no turn follows an uneven scale, so that the steps' parts combine without a matrix. */
    private final boolean unsheared;

    private final Vector3d translation = new Vector3d();
    private final Quaterniond rotation = new Quaterniond();
    private final Vector3d scale = new Vector3d();
    private final Vector3d offset = new Vector3d();

    NodeTransform(Xml node, Timeline timeline, Source source) {
        this.source = source;
        name = node.label();
        boolean uneven = false;
        boolean shears = false;
        for (Xml child : node.children) {
            if (TransformStep.SIZES.containsKey(child.name)) {
                source.reserve(300);
                TransformStep step = new TransformStep(child, timeline.drive(child), source);
                shears |= uneven && step.turns();
                uneven |= step.mayScaleUnevenly();
                steps.add(step);
            }
        }
        unsheared = !shears;
    }

    Transform at(double time) {
        compose(time);
        return new Transform(new Vector3f().set(translation), new Quaternionf(rotation), new Vector3f().set(scale));
    }

    void bake(int joint, ClipBaker baker) {
        if (curvesOf(steps, step -> true).isEmpty()) {
            return;
        }
        if (steps.size() == 1 && steps.get(0).matrices != null) {
            steps.get(0).matrices.bake(joint, baker);
            return;
        }
        int translating = IntStream.range(0, steps.size())
                        .filter(i -> steps.get(i).translates())
                        .max()
                        .orElse(-1)
                + 1;
        baker.add(
                Channel.TRANSLATION,
                joint,
                curvesOf(steps.subList(0, translating), step -> true),
                Dependence.ANY,
                (time, dest) -> Signal.store(compose(time).translation, dest));
        baker.add(
                Channel.ROTATION,
                joint,
                curvesOf(steps, step -> step.turns() || (!unsheared && step.scales())),
                Dependence.ANY,
                (time, dest) -> Signal.store(compose(time).rotation, dest));
        baker.add(
                Channel.SCALE,
                joint,
                curvesOf(steps, step -> step.scales() || (!unsheared && step.turns())),
                Dependence.ANY,
                (time, dest) -> Signal.store(compose(time).scale, dest));
    }

    private static List<Curve> curvesOf(List<TransformStep> steps, Predicate<TransformStep> wanted) {
        return steps.stream()
                .filter(wanted)
                .flatMap(step -> step.curves.stream())
                .toList();
    }

    private NodeTransform compose(double time) {
        if (!unsheared) {
            return composeMatrices(time);
        }
        translation.zero();
        rotation.identity();
        scale.set(1);
        for (int i = 0; i < steps.size(); i++) {
            TransformStep step = steps.get(i);
            step.update(time);
            if (step.translation.lengthSquared() != 0) {
                translation.add(
                        rotation.transformUnit(offset.set(step.translation).mul(scale)));
            }
            if (step.rotation.w != 1) {
                rotation.mul(step.rotation);
            }
            scale.mul(step.scale);
        }
        return this;
    }

    private NodeTransform composeMatrices(double time) {
        Matrix4d matrix = new Matrix4d();
        for (TransformStep step : steps) {
            step.update(time);
            matrix.translate(step.translation).rotate(step.rotation).scale(step.scale);
        }
        Transform parts = RestTransforms.of(new Matrix4f(matrix), name, source);
        matrix.getTranslation(translation);
        rotation.set(parts.rotation());
        scale.set(parts.scale());
        return this;
    }
}
