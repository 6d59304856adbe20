package versor.model.internal.bvh;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.clip.Channel;
import versor.model.internal.Limits;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** The HIERARCHY section: the joints, and which number of a frame drives what. */
final class Hierarchy {
    /** One number of each frame. Its axis is 0 for X, 1 for Y and 2 for Z. */
    record Column(int index, Channel channel, int axis) {}

    /** A joint, with its columns in the file's order. */
    record Joint(String name, int parent, Vector3f offset, List<Column> columns) {}

    private static final Map<String, Channel> CHANNELS =
            Map.of("position", Channel.TRANSLATION, "rotation", Channel.ROTATION, "scale", Channel.SCALE);
    private static final int MOST_CHANNELS = 9;

    final List<Joint> joints = new ArrayList<>();
    int columnCount;

    private final Words words;
    private int open = Skeleton.NO_PARENT;

    /** Reads up to and including the word MOTION, or to the end of a file that has only a skeleton. */
    Hierarchy(Words words) {
        this.words = words;
        words.expect("HIERARCHY");
        for (String word = words.next(); !endsSection(word); word = words.next()) {
            String keyword = word.toUpperCase(Locale.ROOT);
            if (open == Skeleton.NO_PARENT && !keyword.equals("ROOT") && !keyword.equals("JOINT")) {
                throw words.unexpected(word, joints.isEmpty() ? "\"ROOT\"" : "\"ROOT\" or \"MOTION\"");
            }
            switch (keyword) {
                case "ROOT", "JOINT" -> openJoint(words.nameAndBrace());
                case "END", "ENDSITE" -> openEndSite();
                case "OFFSET" -> joints.get(open).offset().set(words.number(), words.number(), words.number());
                case "CHANNELS" -> readColumns(joints.get(open).columns());
                case "}" -> open = joints.get(open).parent();
                default -> throw words.unexpected(word, "OFFSET, CHANNELS, JOINT, End Site or a closing brace");
            }
        }
    }

    private boolean endsSection(String word) {
        return open == Skeleton.NO_PARENT && !joints.isEmpty() && (word.isEmpty() || word.equalsIgnoreCase("MOTION"));
    }

    private void openJoint(String name) {
        Limits.check(joints.size() + 1L, Limits.NODES, "nodes");
        joints.add(new Joint(name, open, new Vector3f(), new ArrayList<>()));
        open = joints.size() - 1;
    }

    private void openEndSite() {
        String name = words.nameAndBrace().replaceFirst("(?i)^site(\\s+|$)", "");
        openJoint(name.isEmpty() ? "EndSite_" + joints.get(open).name() : name);
    }

    private void readColumns(List<Column> columns) {
        double count = words.number();
        if (count < 0 || columns.size() + count > MOST_CHANNELS || count % 1 != 0) {
            throw words.fault("a joint may have from 0 to " + MOST_CHANNELS + " channels");
        }
        for (int i = 0; i < count; i++) {
            String word = words.next();
            String name = word.toLowerCase(Locale.ROOT);
            Channel channel = name.isEmpty() ? null : CHANNELS.get(name.substring(1));
            if (channel == null || "xyz".indexOf(name.charAt(0)) < 0) {
                throw words.unexpected(word, "a channel such as Xposition or Zrotation");
            }
            columns.add(new Column(columnCount++, channel, name.charAt(0) - 'x'));
        }
    }

    Skeleton skeleton() {
        Skeleton.Builder builder = Skeleton.builder();
        for (Joint joint : joints) {
            builder.addJoint(
                    joint.name(), joint.parent(), new Transform(joint.offset(), new Quaternionf(), new Vector3f(1)));
        }
        return builder.build();
    }
}
