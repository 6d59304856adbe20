package versor.model.internal.gltf;

import static versor.model.internal.gltf.GlbBuilder.object;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.skeleton.Skeleton;

/** Writes clips as glTF animations. */
final class ClipWriter {
    /** A node whose mesh is weighted by {@code count} of the skeleton's morphs, starting at {@code first}. */
    record MorphNode(int node, int first, int count) {}

    private final GlbBuilder glb;

    /** Gives the node of a joint that is about to be animated. */
    private final IntUnaryOperator animatedNode;

    private final List<MorphNode> morphNodes;
    private final Map<FloatBuffer, Integer> inputs = new HashMap<>();
    private final List<Object> samplers = new ArrayList<>();
    private final List<Object> channels = new ArrayList<>();
    private float lastTime;

    ClipWriter(GlbBuilder glb, IntUnaryOperator animatedNode, List<MorphNode> morphNodes) {
        this.animatedNode = animatedNode;
        this.glb = glb;
        this.morphNodes = morphNodes;
    }

    /** Writes a clip's keys, and returns its animation. {@code spareNode} supplies a node that nothing else animates, in case one is needed. */
    Map<String, Object> write(Clip clip, IntSupplier spareNode) {
        samplers.clear();
        channels.clear();
        lastTime = -1;
        float duration = (float) clip.duration();
        Map<Integer, Track> morphTracks = new HashMap<>();
        BitSet translated = new BitSet();
        for (Track track : clip.tracks()) {
            if (track.channel() == Channel.MORPH_WEIGHT) {
                morphTracks.put(track.target(), track);
            } else {
                translated.set(
                        track.target(), translated.get(track.target()) || track.channel() == Channel.TRANSLATION);
                addChannel(animatedNode.applyAsInt(track.target()), List.of(LegalKeys.within(track, duration)));
            }
        }
        for (MorphNode node : morphNodes) {
            if (IntStream.range(node.first(), node.first() + node.count()).anyMatch(morphTracks::containsKey)) {
                addChannel(node.node(), LegalKeys.shared(allWeights(clip.skeleton(), node, morphTracks), duration));
            }
        }
        // glTF has no duration but the last key's time, and no animation without a channel.
        if (lastTime < duration) {
            int joint = translated.nextClearBit(0);
            boolean free = joint < clip.skeleton().jointCount();
            Vector3fc rest = free ? clip.skeleton().rest(joint).translation() : new Vector3f();
            addChannel(
                    free ? animatedNode.applyAsInt(joint) : spareNode.getAsInt(),
                    List.of(new Track(
                            Channel.TRANSLATION, joint, Interpolation.STEP, new float[] {duration}, new float[] {
                                rest.x(), rest.y(), rest.z()
                            })));
        }
        Map<String, Object> animation =
                object("name", clip.name(), "samplers", List.copyOf(samplers), "channels", List.copyOf(channels));
        AnnotationExtras.write(clip, animation);
        return animation;
    }

    private static List<Track> allWeights(Skeleton skeleton, MorphNode node, Map<Integer, Track> tracks) {
        return IntStream.range(node.first(), node.first() + node.count())
                .mapToObj(morph -> tracks.getOrDefault(
                        morph, new Track(Channel.MORPH_WEIGHT, morph, Interpolation.LINEAR, new float[1], new float[] {
                            skeleton.restMorphWeight(morph)
                        })))
                .toList();
    }

    /** Writes one track, or the interleaved weights of several morphs. */
    private void addChannel(int node, List<Track> tracks) {
        Track first = tracks.get(0);
        float[] times = first.times();
        float[] values = new float[first.values().length * tracks.size()];
        for (int track = 0; track < tracks.size(); track++) {
            float[] own = tracks.get(track).values();
            for (int i = 0; i < own.length; i++) {
                values[i * tracks.size() + track] = own[i];
            }
        }
        lastTime = Math.max(lastTime, times[times.length - 1]);
        samplers.add(object(
                "input",
                        inputs.computeIfAbsent(
                                FloatBuffer.wrap(times), unused -> glb.floats(times, 1, GlbBuilder.NO_TARGET, true)),
                "output", glb.floats(values, first.channel().components(), GlbBuilder.NO_TARGET, false),
                "interpolation", first.interpolation().name().replace("_", "")));
        String path = first.channel() == Channel.MORPH_WEIGHT
                ? "weights"
                : first.channel().name().toLowerCase(Locale.ROOT);
        channels.add(object("sampler", samplers.size() - 1, "target", object("node", node, "path", path)));
    }
}
