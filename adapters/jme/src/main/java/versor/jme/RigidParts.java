package versor.jme;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.model.Model;
import versor.model.internal.adapter.Piece;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Skin;

/**
 * Chooses the parts that are plain geometries with a transform, which physics and batching can use. A prop on a character's bone
 * is skinned instead, since a bone costs far less than a spatial that moves in every frame.
 */
final class RigidParts {
    /** Numbers that differ by less than this share of the scale are the same but for rounding. */
    private static final float ROUNDING = 1e-5f;

    private final Pose rest;

    // These hold for a joint if they hold for one above it.
    private final BitSet onBone = new BitSet();
    private final BitSet animated = new BitSet();
    private final BitSet belowUnevenScale = new BitSet();

    RigidParts(Model model) {
        Skeleton skeleton = model.skeleton();
        rest = new Pose(skeleton);
        for (Skin skin : model.skins()) {
            IntStream.range(0, skin.size() > 1 ? skin.size() : 0).forEach(entry -> onBone.set(skin.joint(entry)));
        }
        BitSet uneven = new BitSet();
        for (Clip clip : model.clips()) {
            for (Track track : clip.tracks()) {
                if (track.channel() != Channel.MORPH_WEIGHT) {
                    animated.set(track.target());
                }
                if (track.channel() == Channel.SCALE && !isEven(track.values())) {
                    uneven.set(track.target());
                }
            }
        }
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            var scale = skeleton.rest(joint).scale();
            uneven.set(joint, uneven.get(joint) || !isEven(scale.x(), scale.y(), scale.z()));
            int parent = skeleton.parent(joint);
            if (parent != Skeleton.NO_PARENT) {
                onBone.set(joint, onBone.get(joint) || onBone.get(parent));
                animated.set(joint, animated.get(joint) || animated.get(parent));
                belowUnevenScale.set(joint, uneven.get(parent) || belowUnevenScale.get(parent));
            }
        }
    }

    private static boolean isEven(float... scales) {
        return IntStream.range(0, scales.length)
                .allMatch(i -> Math.abs(scales[i] - scales[i - i % 3]) <= ROUNDING * Math.abs(scales[i]));
    }

    /** The engine's transforms cannot shear, and its clones share a plain mesh's morphs. */
    boolean includes(Piece piece) {
        int joint = piece.part.geometry().skin().joint(0);
        return piece.isRigid()
                && piece.part.geometry().mesh().morphTargets().isEmpty()
                && !onBone.get(joint)
                && (!belowUnevenScale.get(joint) || (!animated.get(joint) && !shearsAtRest(joint)));
    }

    private boolean shearsAtRest(int joint) {
        Matrix4f matrix = rest.modelMatrix(joint, new Matrix4f());
        return !Transform.of(matrix)
                .toMatrix(new Matrix4f())
                .equals(matrix, ROUNDING * matrix.getScale(new Vector3f()).length());
    }
}
