package versor.benchmarks.internal;

import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.model.Animation;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodeAnimation;
import com.badlogic.gdx.graphics.g3d.model.NodeKeyframe;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.graphics.g3d.utils.AnimationController;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.ArrayMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Matrix4f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.skeleton.Transform;

/** libGDX: a ModelInstance and an AnimationController for each character, sharing one Model's keyframes. */
final class GdxPoser implements Poser {
    private final AnimationController[] controllers;

    GdxPoser(Workload work, int characters) {
        Model model = model(work);
        controllers = new AnimationController[characters];
        for (int character = 0; character < characters; character++) {
            controllers[character] = new AnimationController(new ModelInstance(model));
            controllers[character].setAnimation("clip", -1).time = work.phase(character);
        }
    }

    private static Model model(Workload work) {
        Model model = new Model();
        List<Node> nodes = new ArrayList<>();
        for (int joint = 0; joint < work.skeleton.jointCount(); joint++) {
            Transform rest = work.skeleton.rest(joint);
            Node node = new Node();
            node.id = work.skeleton.name(joint);
            node.translation.set(
                    rest.translation().x(),
                    rest.translation().y(),
                    rest.translation().z());
            node.rotation.set(
                    rest.rotation().x(),
                    rest.rotation().y(),
                    rest.rotation().z(),
                    rest.rotation().w());
            node.scale.set(rest.scale().x(), rest.scale().y(), rest.scale().z());
            nodes.add(node);
            if (work.skeleton.parent(joint) < 0) {
                model.nodes.add(node);
            } else {
                nodes.get(work.skeleton.parent(joint)).addChild(node);
            }
        }
        NodePart part = new NodePart(new MeshPart(), new Material());
        part.invBoneBindTransforms = new ArrayMap<>(true, work.skin.size(), Node[]::new, Matrix4[]::new);
        for (int entry = 0; entry < work.skin.size(); entry++) {
            part.invBoneBindTransforms.put(
                    nodes.get(work.skin.joint(entry)),
                    new Matrix4(work.skin.inverseBind(entry, new Matrix4f()).get(new float[16])));
        }
        nodes.get(0).parts.add(part);
        model.animations.add(animation(work.clip, nodes));
        return model;
    }

    static Animation animation(Clip clip, List<Node> nodes) {
        Animation animation = new Animation();
        animation.id = "clip";
        animation.duration = (float) clip.duration();
        clip.tracks().stream()
                .filter(track -> track.channel() != Channel.MORPH_WEIGHT)
                .collect(Collectors.groupingBy(Track::target))
                .forEach((joint, tracks) -> {
                    NodeAnimation channels = new NodeAnimation();
                    channels.node = nodes.get(joint);
                    for (Track track : tracks) {
                        switch (track.channel()) {
                            case TRANSLATION -> channels.translation = keyframes(track, Vector3::new);
                            case ROTATION ->
                                channels.rotation = keyframes(track, q -> new Quaternion(q[0], q[1], q[2], q[3]));
                            default -> channels.scaling = keyframes(track, Vector3::new);
                        }
                    }
                    animation.nodeAnimations.add(channels);
                });
        return animation;
    }

    private static <T> Array<NodeKeyframe<T>> keyframes(Track track, Function<float[], T> value) {
        Array<NodeKeyframe<T>> keyframes = new Array<>();
        for (float time : track.times()) {
            keyframes.add(new NodeKeyframe<>(time, value.apply(track.sample(time, new float[4]))));
        }
        return keyframes;
    }

    @Override
    public void pose(float seconds) {
        for (AnimationController controller : controllers) {
            controller.update(seconds);
        }
    }

    @Override
    public Matrix4f matrix(int character, int entry) {
        return new Matrix4f()
                .set(controllers[character].target.nodes.first().parts.first().bones[entry].val);
    }
}
