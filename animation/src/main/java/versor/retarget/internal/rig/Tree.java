package versor.retarget.internal.rig;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** A skeleton's tree in one pose, with the questions that finding a body asks of it. */
public final class Tree {
    public static final int NONE = -1;

    public final Skeleton skeleton;

    public final List<JointName> names;

    private final Vector3fc[] positions;
    private final List<List<Integer>> children = new ArrayList<>();

    /** For each joint, the length of the longest chain below it, and that chain's next joint. */
    private final float[] reaches;

    private final int[] next;

    public Tree(Pose pose) {
        skeleton = pose.skeleton();
        int count = skeleton.jointCount();
        names = withoutCommonStart(skeleton.jointNames()).stream()
                .map(JointName::of)
                .toList();
        positions = new Vector3fc[count];
        reaches = new float[count];
        next = new int[count];
        Arrays.fill(next, NONE);
        for (int joint = 0; joint < count; joint++) {
            positions[joint] = pose.modelPosition(joint, new Vector3f());
            children.add(new ArrayList<>());
            if (parent(joint) != NONE) {
                children.get(parent(joint)).add(joint);
            }
        }
        for (int joint = count - 1; joint >= 0; joint--) {
            int parent = parent(joint);
            if (parent != NONE && reaches[joint] + distance(joint, parent) >= reaches[parent]) {
                reaches[parent] = reaches[joint] + distance(joint, parent);
                next[parent] = joint;
            }
        }
    }

    /** Drops a character's name that most joints start with, as in "hero_Hips". */
    private static List<String> withoutCommonStart(List<String> names) {
        List<String> plain = names.stream().map(NameMatcher::withoutPrefix).toList();
        for (int round = 0; round < 3; round++) {
            String start = plain.stream()
                    .collect(Collectors.groupingBy(
                            name -> name.replaceFirst("(?s)(?<=[_ .]).*|^[^_ .]*$", ""), Collectors.counting()))
                    .entrySet()
                    .stream()
                    .filter(entry -> entry.getValue() > 0.6 * names.size())
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse("");
            plain = plain.stream()
                    .map(name -> name.startsWith(start) ? name.substring(start.length()) : name)
                    .toList();
        }
        return plain;
    }

    public int parent(int joint) {
        return skeleton.parent(joint);
    }

    public List<Integer> children(int joint) {
        return children.get(joint);
    }

    public Vector3f position(int joint) {
        return new Vector3f(positions[joint]);
    }

    public Vector3f between(int first, int second) {
        return position(first).lerp(positions[second], 0.5f);
    }

    public float distance(int first, int second) {
        return positions[first].distance(positions[second]);
    }

    public float reach(int joint) {
        return reaches[joint];
    }

    /** Returns a joint and the longest chain below it. */
    public List<Integer> chain(int top) {
        return IntStream.iterate(top, joint -> joint != NONE, joint -> next[joint])
                .boxed()
                .toList();
    }

    /** Returns whether {@code upper} is {@code lower} or above it. */
    public boolean carries(int upper, int lower) {
        return upper != NONE && fork(upper, lower) == upper;
    }

    /** Returns the lowest joint that carries both, or {@link #NONE}. */
    public int fork(int first, int second) {
        int a = first;
        int b = second;
        while (a != b) {
            int higher = Math.min(a, b);
            b = parent(Math.max(a, b));
            a = higher;
        }
        return a;
    }

    /** Returns the joints below {@code top}, which may be {@link #NONE}, down to and including {@code bottom}. */
    public List<Integer> path(int top, int bottom) {
        Deque<Integer> path = new ArrayDeque<>();
        for (int joint = bottom; joint > top; joint = parent(joint)) {
            path.push(joint);
        }
        return List.copyOf(path);
    }

    /** Returns the joints whose names fit, those that a rig deforms with first, and then the highest. */
    public IntStream named(int side, String stems) {
        Pattern pattern = Pattern.compile(stems);
        return IntStream.range(0, names.size())
                .filter(joint -> names.get(joint).side() == side
                        && names.get(joint).rank() < JointName.HELPER
                        && pattern.matcher(names.get(joint).stem()).matches())
                .boxed()
                .sorted(Comparator.comparingInt(joint -> names.get(joint).rank()))
                .mapToInt(Integer::intValue);
    }
}
