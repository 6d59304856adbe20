package versor.jme;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import versor.model.internal.adapter.Puppetry;
import versor.model.internal.adapter.Puppetry.Target;

/** Lists what a pose can set below a spatial, each under a name of its own. The joints come first, and so keep their names. */
final class SceneRig {
    /** The user data that keeps a driven spatial's rest transform, through cloning and saving. */
    static final String REST = "versor.rest";

    final List<SkinningControl> skinnings = new ArrayList<>();
    final List<Target> targets = new ArrayList<>();

    /** For each of the first targets, the joints of its name: each of a model's skins may have an armature of its own. */
    final List<List<Joint>> joints = new ArrayList<>();

    /** The other targets. The root is not among them, since its transform is the game's. */
    final List<Spatial> spatials = new ArrayList<>();

    private final IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();

    SceneRig(Spatial root) {
        collect(root, root);
        Map<String, Integer> byName = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (SkinningControl skinning : skinnings) {
            List<Joint> own = jointsOf(skinning);
            List<String> unique = Puppetry.uniqueNames(own.stream()
                    .map(joint -> Objects.toString(joint.getName(), ""))
                    .toList());
            for (int i = 0; i < own.size(); i++) {
                if (byName.putIfAbsent(unique.get(i), names.size()) == null) {
                    names.add(unique.get(i));
                    joints.add(new ArrayList<>());
                }
                int target = Objects.requireNonNull(byName.get(unique.get(i)));
                if (places.put(own.get(i), target) == null) {
                    joints.get(target).add(own.get(i));
                }
            }
        }
        for (int target = 0; target < joints.size(); target++) {
            Joint joint = joints.get(target).get(0);
            targets.add(new Target(
                    names.get(target), target(joint.getParent()), JmeMath.transform(joint.getInitialTransform())));
        }
        addSpatials(new HashSet<>(names));
    }

    private void collect(Spatial spatial, Spatial root) {
        PoseControl own = spatial.getControl(PoseControl.class);
        if (spatial != root && own != null && own.isEnabled()) {
            // This is another character, such as a rider or a held sword.
            return;
        }
        for (int i = 0; i < spatial.getNumControls(); i++) {
            if (spatial.getControl(i) instanceof SkinningControl skinning) {
                skinnings.add(skinning);
            }
        }
        if (spatial != root) {
            spatials.add(spatial);
        }
        if (spatial instanceof Node node) {
            node.getChildren().forEach(child -> collect(child, root));
        }
    }

    private void addSpatials(Set<String> taken) {
        taken.add("");
        for (Spatial spatial : spatials) {
            String name = Objects.toString(spatial.getName(), "");
            String unique = name;
            for (int count = 2; !taken.add(unique); count++) {
                unique = name + " (" + count + ")";
            }
            // What hangs from a joint's attachments node is that joint's child.
            int joint = target(attachedJoint(spatial));
            places.put(spatial, joint >= 0 ? joint : targets.size());
            com.jme3.math.Transform kept = spatial.getUserData(REST);
            targets.add(new Target(
                    unique,
                    target(spatial.getParent()),
                    JmeMath.transform(kept != null ? kept : spatial.getLocalTransform())));
        }
    }

    /** Returns the joint whose attachments node this is, if it is one. */
    static @Nullable Joint attachedJoint(Spatial spatial) {
        Object joint = spatial.getUserData("AttachedBone");
        return joint instanceof Joint attached ? attached : null;
    }

    /** Asking a {@link PosedArmature} as a game does would make it compose its joints from then on. */
    static List<Joint> jointsOf(SkinningControl skinning) {
        Armature armature = skinning.getArmature();
        return armature instanceof PosedArmature posed ? posed.joints() : armature.getJointList();
    }

    /** Returns the target of a joint or a spatial, or −1. */
    int target(@Nullable Object jointOrSpatial) {
        return places.getOrDefault(jointOrSpatial, -1);
    }

    Spatial spatial(int target) {
        return spatials.get(target - joints.size());
    }
}
