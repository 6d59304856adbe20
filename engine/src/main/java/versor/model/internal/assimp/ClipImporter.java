package versor.model.internal.assimp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIMeshMorphAnim;
import org.lwjgl.assimp.AIMeshMorphKey;
import org.lwjgl.assimp.AINodeAnim;
import org.lwjgl.assimp.AIQuatKey;
import org.lwjgl.assimp.AIQuaternion;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.AIVectorKey;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.Keys;
import versor.model.internal.Source;

/** Converts one of Assimp's animations. */
final class ClipImporter {
    /** Assimp's convention for files that state no rate. */
    private static final double DEFAULT_TICKS_PER_SECOND = 25;

    private final AIAnimation animation;
    private final Rig rig;
    private final Source source;
    private final double ticksPerSecond;
    private final boolean endsAtLastKey;

    ClipImporter(AIAnimation animation, Rig rig, Conventions conventions, Source source) {
        this.animation = animation;
        this.rig = rig;
        this.source = source;
        endsAtLastKey = conventions.endsAtLastKey();
        double stated = animation.mTicksPerSecond() > 0 ? animation.mTicksPerSecond() : conventions.ticksPerSecond();
        ticksPerSecond = stated > 0 ? stated : DEFAULT_TICKS_PER_SECOND;
        // SMD has no rate, and Assimp makes one up.
        if (animation.mDuration() > 0
                && (stated <= 0 || Source.extension(source.name()).equals("smd"))) {
            source.warn(
                    "The file states no frame rate; its clips play at " + (int) ticksPerSecond + " frames a second");
        }
    }

    Clip clip() {
        source.reserveClip(rig.skeleton);
        String name = animation.mName().dataString();
        List<Track> tracks = new ArrayList<>();
        BitSet animated = new BitSet();
        for (AINodeAnim channel : Natives.list(animation.mChannels(), AINodeAnim::create)) {
            int joint = rig.joint(channel.mNodeName().dataString()).orElse(-1);
            if (joint < 0 || animated.get(joint)) {
                source.warn("Clip \"" + name
                        + "\" has channels whose node is missing or named like another; they were left out");
            } else {
                animated.set(joint);
                tracks.addAll(tracks(channel, joint));
            }
        }
        tracks.addAll(morphTracks());
        if (animation.mNumMeshChannels() > 0) {
            source.warn("Clip \"" + name + "\" swaps whole meshes, which is not supported");
        }
        return endsAtLastKey
                ? new Clip(name, rig.skeleton, tracks)
                : new Clip(name, rig.skeleton, tracks, Math.max(0, (float) (animation.mDuration() / ticksPerSecond)));
    }

    private List<Track> tracks(AINodeAnim channel, int joint) {
        Keys translations = new Keys();
        Keys rotations = new Keys();
        Keys scales = new Keys();
        addVectors(channel.mPositionKeys(), translations);
        addVectors(channel.mScalingKeys(), scales);
        AIQuatKey.Buffer keys = channel.mRotationKeys();
        for (int i = 0; keys != null && i < keys.limit(); i++) {
            AIQuaternion q = keys.get(i).mValue();
            rotations.put(keys.get(i).mTime() / ticksPerSecond, q.x(), q.y(), q.z(), q.w());
        }
        return Stream.of(
                        translations.track(Channel.TRANSLATION, joint),
                        rotations.track(Channel.ROTATION, joint),
                        scales.track(Channel.SCALE, joint))
                .flatMap(Optional::stream)
                .toList();
    }

    private void addVectors(AIVectorKey.@Nullable Buffer keys, Keys dest) {
        for (int i = 0; keys != null && i < keys.limit(); i++) {
            AIVector3D v = keys.get(i).mValue();
            dest.put(keys.get(i).mTime() / ticksPerSecond, v.x(), v.y(), v.z());
        }
    }

    private List<Track> morphTracks() {
        Map<Integer, Keys> morphs = new TreeMap<>();
        for (AIMeshMorphAnim channel : Natives.list(animation.mMorphMeshChannels(), AIMeshMorphAnim::create)) {

            String name = channel.mName().dataString();
            int joint = rig.joint(name).orElse(-1);
            for (int i = 0; i < channel.mNumKeys(); i++) {
                AIMeshMorphKey key = channel.mKeys().get(i);
                for (int n = 0; n < key.mNumValuesAndWeights(); n++) {
                    int morph = joint < 0
                            ? -1
                            : rig.firstMorph(joint) + key.mValues().get(n);
                    if (morph < 0 || morph >= rig.skeleton.morphCount() || rig.skeleton.morphJoint(morph) != joint) {
                        source.warn("Morph weights for \"" + name + "\" match no morph target; they were left out");
                    } else {
                        morphs.computeIfAbsent(morph, unused -> new Keys()).put(key.mTime() / ticksPerSecond, (float)
                                key.mWeights().get(n));
                    }
                }
            }
        }
        return morphs.entrySet().stream()
                .flatMap(morph -> morph.getValue().track(Channel.MORPH_WEIGHT, morph.getKey()).stream())
                .toList();
    }
}
