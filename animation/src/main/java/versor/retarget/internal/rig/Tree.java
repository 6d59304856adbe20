package versor.retarget.internal.rig;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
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

    private static final Pattern FIRST_WORD = Pattern.compile("^.*?([_ .]|(?<=\\p{Ll})(?=\\p{Lu}))");

    /** A word is a character's name or a rig's prefix if more than this share of the joints start with it. */
    private static final double COMMON_SHARE = 0.6;

    private static final int MOST_COMMON_WORDS = 4;

    public final Skeleton skeleton;

    /** How many of the joints are the rig's own. Any after them were added to complete short limbs. */
    public final int ownJoints;

    /** The skin in the rest pose. */
    public final Surface surface;

    public final List<JointName> names;

    private final Vector3fc[] positions;
    private final List<List<Integer>> children = new ArrayList<>();

    /** For each joint, the length of the longest chain below it, and that chain's next joint. */
    private final float[] reaches;

    private final int[] next;

    public Tree(Pose pose, Surface surface) {
        this(pose, surface, pose.skeleton().jointCount());
    }

    public Tree(Pose pose, Surface surface, int ownJoints) {
        this.ownJoints = ownJoints;
        skeleton = pose.skeleton();
        this.surface = surface;
        int count = skeleton.jointCount();
        List<String> plain = withoutCommonStart(skeleton.jointNames());
        names = IntStream.range(0, count)
                .mapToObj(joint -> JointName.of(plain.get(joint), surface.deforms(joint)))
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

    /** Drops a character's name that most joints start with, as in "hero_Hips" or "HeroHips". */
    private static List<String> withoutCommonStart(List<String> names) {
        List<String> plain = names.stream().map(NameMatcher::withoutPrefix).toList();
        for (int round = 0; round < MOST_COMMON_WORDS; round++) {
            String start =
                    plain.stream()
                            .collect(Collectors.groupingBy(Tree::firstWord, Collectors.counting()))
                            .entrySet()
                            .stream()
                            .filter(entry -> entry.getValue() > COMMON_SHARE * names.size())
                            .map(Map.Entry::getKey)
                            .findFirst()
                            .orElse("");
            plain = plain.stream()
                    .map(name -> name.startsWith(start) ? name.substring(start.length()) : name)
                    .toList();
        }
        return plain;
    }

    private static String firstWord(String name) {
        Matcher word = FIRST_WORD.matcher(name);
        return word.find() ? word.group() : "";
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

    public Segment segment(int start, int end) {
        return new Segment(positions[start], positions[end]);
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

    /** Whether skin follows a joint, or a child of it, such as a twist joint or a rigid mesh. */
    public boolean movesSkin(int joint) {
        return surface.isSkinned(joint) || children(joint).stream().anyMatch(surface::isSkinned);
    }

    /** Returns the vertices of a joint and of all below it. */
    public List<Surface.Point> skinBelow(int top) {
        return IntStream.range(top, names.size())
                .filter(joint -> carries(top, joint))
                .mapToObj(surface::points)
                .flatMap(List::stream)
                .toList();
    }

    /** Orders rivals for one role: those that move skin first, and then by their names' rank. */
    public Comparator<Integer> bestFirst() {
        return Comparator.comparing((Integer joint) -> !movesSkin(joint))
                .thenComparingInt(joint -> names.get(joint).rank());
    }

    /** Returns the joints whose names fit, {@linkplain #bestFirst best first}, and of equals the highest. */
    public IntStream named(int side, String stems) {
        Pattern pattern = Pattern.compile(stems);
        return IntStream.range(0, names.size())
                .filter(joint -> names.get(joint).side() == side
                        && names.get(joint).rank() < JointName.HELPER
                        && pattern.matcher(names.get(joint).stem()).matches())
                .boxed()
                .sorted(bestFirst())
                .mapToInt(Integer::intValue);
    }
}
