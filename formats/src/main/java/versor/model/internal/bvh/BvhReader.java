package versor.model.internal.bvh;

import java.util.ArrayList;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.model.Model;
import versor.model.internal.Source;
import versor.model.internal.Turns;
import versor.skeleton.Skeleton;

/** Reads a BVH file. It states neither unit nor axes, so its numbers are kept. */
public final class BvhReader {

    private BvhReader() {}

    public static Model read(Source source, byte[] bytes) {
        Words words = new Words(bytes);
        Hierarchy hierarchy = new Hierarchy(words);
        Skeleton skeleton = hierarchy.skeleton();
        Frames frames = words.cursor.skipSpace() ? new Frames(words, hierarchy.columnCount, source) : null;
        if (frames == null || frames.times.length == 0) {
            source.warn("The file has a skeleton but no frames");
            return new Model(skeleton, List.of(), List.of(), source.warnings());
        }
        List<Track> tracks = new ArrayList<>();
        for (int index = 0; index < skeleton.jointCount(); index++) {
            Hierarchy.Joint joint = hierarchy.joints.get(index);
            for (Channel channel : List.of(Channel.TRANSLATION, Channel.ROTATION, Channel.SCALE)) {
                List<Hierarchy.Column> columns = joint.columns().stream()
                        .filter(column -> column.channel() == channel)
                        .toList();
                if (!columns.isEmpty()) {
                    source.reserve(8L * channel.components() * frames.times.length);
                    float[] values = channel == Channel.ROTATION
                            ? rotations(frames, columns)
                            : vectors(frames, columns, channel == Channel.SCALE ? new Vector3f(1) : joint.offset());
                    tracks.add(new Track(channel, index, Interpolation.LINEAR, frames.times, values));
                }
            }
        }
        return new Model(skeleton, List.of(), List.of(new Clip("Motion", skeleton, tracks)), source.warnings());
    }

    /** A position channel replaces that component of the offset. */
    private static float[] vectors(Frames frames, List<Hierarchy.Column> columns, Vector3fc rest) {
        float[] values = new float[3 * frames.times.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = rest.get(i % 3);
        }
        for (Hierarchy.Column column : columns) {
            for (int frame = 0; frame < frames.times.length; frame++) {
                values[3 * frame + column.axis()] = frames.get(frame, column.index());
            }
        }
        return values;
    }

    /** The first channel is the outermost turn. */
    private static float[] rotations(Frames frames, List<Hierarchy.Column> columns) {
        float[] values = new float[4 * frames.times.length];
        Quaterniond q = new Quaterniond();
        for (int frame = 0; frame < frames.times.length; frame++) {
            q.identity();
            for (int i = 0; i < columns.size(); i++) {
                Turns.about(
                        q,
                        columns.get(i).axis(),
                        frames.get(frame, columns.get(i).index()));
            }
            values[4 * frame] = (float) q.x;
            values[4 * frame + 1] = (float) q.y;
            values[4 * frame + 2] = (float) q.z;
            values[4 * frame + 3] = (float) q.w;
        }
        return values;
    }
}
