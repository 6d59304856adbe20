package versor.retarget.internal.roles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.Tree;

/** Finds a hand's fingers, by name or else by how they fan out. */
final class Fingers {
    static final List<String> NAMES = List.of("Thumb", "Index", "Middle", "Ring", "Little");

    private static final List<String> STEMS = List.of(
            ".*thumb.*|親指", ".*(index|point).*|人指", ".*mid.*|中指", ".*ring.*|薬指", ".*(pinky|pinkie|little|small).*|小指");
    private static final String IN_PALM = ".*(carpal|palm|inhand).*";

    /** A metacarpal starts nearer to the wrist than this share of its far end's distance; a first knuckle is at about 0.7. */
    private static final float METACARPAL_START = 0.55f;

    /** The joints of a finger, without its metacarpal and its tip. */
    private static final int JOINTS = 3;

    private Fingers() {}

    /** Returns VRM 1's names for a finger's three joints. */
    static List<String> roles(int side, int finger) {
        return (finger == 0
                        ? Stream.of("Metacarpal", "Proximal", "Distal")
                        : Stream.of("Proximal", "Intermediate", "Distal"))
                .map(part -> Limb.role(side, NAMES.get(finger) + part))
                .toList();
    }

    /** Returns up to three joints for each of five fingers, from the thumb. */
    static List<List<Integer>> find(Tree tree, Limb arm, Map<String, Integer> declared) {
        int holder = tree.carries(arm.lower(), arm.end()) ? arm.lower() : arm.end();
        List<Integer> below = IntStream.range(holder + 1, tree.skeleton.jointCount())
                .filter(joint -> joint != arm.end() && tree.carries(holder, joint))
                .boxed()
                .toList();
        List<List<Integer>> fingers = new ArrayList<>();
        for (int finger = 0; finger < 5; finger++) {
            // VRM 0 calls the thumb's joints what the other fingers' are called.
            String name = Limb.role(arm.side(), NAMES.get(finger));
            List<Integer> stated = Stream.of("Metacarpal", "Proximal", "Intermediate", "Distal")
                    .flatMap(part -> Stream.ofNullable(declared.get(name + part)))
                    .limit(JOINTS)
                    .toList();
            fingers.add(stated.isEmpty() ? named(tree, arm, below, finger) : stated);
        }
        return fingers.stream().allMatch(List::isEmpty) ? fanned(tree, arm) : fingers;
    }

    private static List<Integer> named(Tree tree, Limb arm, List<Integer> below, int finger) {
        Predicate<Integer> fits = joint -> {
            JointName name = tree.names.get(joint);
            // A Biped's fingers are numbered from 0, and their joints by a second digit.
            return name.is("finger")
                    ? name.digits().startsWith(Integer.toString(finger)) && isBiped(tree, below)
                    : name.is(STEMS.get(finger)) && (finger == 0 || !name.is(IN_PALM));
        };
        return below.stream()
                .filter(fits)
                .min(tree.bestFirst())
                .map(first -> knuckles(
                        tree, arm, tree.chain(first).stream().filter(fits).toList(), finger))
                .orElse(List.of());
    }

    /** Leaves out a metacarpal, which lies in the palm whatever it is called. The thumb's counts as its first joint. */
    private static List<Integer> knuckles(Tree tree, Limb arm, List<Integer> chain, int finger) {
        boolean inPalm = finger > 0
                && chain.size() >= JOINTS
                && tree.distance(arm.end(), chain.get(0)) < METACARPAL_START * tree.distance(arm.end(), chain.get(1))
                && (chain.size() > JOINTS
                        || tree.distance(chain.get(0), chain.get(1)) > 2 * tree.distance(chain.get(1), chain.get(2)));
        return chain.stream().skip(inPalm ? 1 : 0).limit(JOINTS).toList();
    }

    private static boolean isBiped(Tree tree, List<Integer> below) {
        return below.stream()
                .map(tree.names::get)
                .anyMatch(name -> name.is("finger") && name.digits().equals("0"));
    }

    /** The thumb starts nearest to the wrist, and the others follow in order of distance from it. */
    private static List<List<Integer>> fanned(Tree tree, Limb arm) {
        List<List<Integer>> chains = new ArrayList<>(tree.children(arm.end()).stream()
                .map(tree::chain)
                .filter(chain -> chain.size() >= JOINTS)
                .toList());
        if (chains.size() != 5) {
            return Collections.nCopies(5, List.of());
        }
        int thumb = Collections.min(chains, Comparator.comparingDouble(chain -> tree.distance(chain.get(1), arm.end())))
                .get(0);
        chains.sort(Comparator.comparingDouble(chain -> tree.distance(chain.get(0), thumb)));
        return IntStream.range(0, chains.size())
                .mapToObj(finger -> knuckles(tree, arm, chains.get(finger), finger))
                .toList();
    }
}
