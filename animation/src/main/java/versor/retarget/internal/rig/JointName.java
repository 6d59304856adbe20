package versor.retarget.internal.rig;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import versor.internal.Names;

/**
 * What a joint's name says, without its prefixes and separators.
 *
 * @param side 1 for left, −1 for right, 0 for neither
 * @param stem the letters in lower case
 * @param digits the first run of digits that follows the stem's start, or ""
 * @param rank lower for the joints that a rig deforms with; {@link #HELPER} for twist joints, IK targets and tips
 */
public record JointName(int side, String stem, String digits, int rank) {
    public static final int HELPER = 3;

    /** The rank of a rig's second copy of a limb, such as its FK chain. */
    private static final int COPY = 2;

    private static final Pattern WORD = Pattern.compile("\\p{Lu}?[\\p{Ll}\\p{Lo}]+|\\p{Lu}+(?!\\p{Ll})|\\d+");
    private static final Pattern RIG_PREFIX = Pattern.compile(
            "(?i)^(CC_Base_|(Valve)?Biped[._ ]|Bip\\d*[ _]|Character\\d*_|Genesis\\d*_?|Armature_|J_Bip_)+");
    private static final Pattern RIG_WORD =
            Pattern.compile("def|org|mch|bip|cc|j|c|b|m|jnt|jt|jx|bn|bnd|bind|bone|joint|rig|skel|sk|skin|bend");
    private static final Pattern CONTROL_WORD = Pattern.compile("ik|ctrl|control");
    private static final Pattern HELPER_WORD = Pattern.compile(
            ".*twist.*|roll|pole|target|end|nub|top|site|tip|helper|share|tweak|parent|effector|slot|socket|sec|adj|null");
    private static final Pattern JOINED_SIDE = Pattern.compile(
            "(l|r|left|right)(clavicle|collar|shoulder|humerus|radius|elbow|wrist|hand|thumb|fingers?|hip(?:joint)?|femur|thigh|tibia|knee|shin|ankle|foot|toes?|(?:up|upper|low|lower|fore)?(?:arm|leg)|toebase)");
    private static final Pattern SIDE_WORD = Pattern.compile(
            "(?<!\\p{Ll})(?:left|right)|Left|Right|LEFT|RIGHT|(?<!\\p{L})[lr](?!\\p{Ll})|(?<!\\p{Lu})[LR](?!\\p{Ll}|\\p{Lu}{2})|[左右]");
    private static final List<String> OPPOSITES =
            List.of("left", "right", "Left", "Right", "LEFT", "RIGHT", "l", "r", "L", "R", "左", "右");

    /** Limbs of animals, and what hangs from a head. A pair of these is no pair of arms or legs. */
    private static final Pattern NOT_HUMAN_LIMB = Pattern.compile(
            "(ear|fin|horn|front|hind|rear|back(?=.*leg))(?!th|g).*|.*(antenna|feeler|whisker|(?<!s)wing|tail|hair|tentacle).*");

    /** A joint that {@code deforms} the skin is a bone even if its name calls it a control. */
    public static JointName of(String name, boolean deforms) {
        String plain = RIG_PREFIX.matcher(NameMatcher.withoutPrefix(name)).replaceFirst("");
        int side = plain.contains("左") ? 1 : plain.contains("右") ? -1 : 0;
        int rank = plain.startsWith("DEF") ? 0 : plain.startsWith("ORG") || plain.startsWith("MCH") ? COPY : 1;
        // MakeHuman links each bone to its parent's tip by a joint with the bone's name after two underscores.
        rank = plain.startsWith("__") ? HELPER : rank;
        StringBuilder stem = new StringBuilder();
        String digits = "";
        for (Matcher match = WORD.matcher(plain.replaceAll("[左右]", "")); match.find(); ) {
            String word = match.group().toLowerCase(Locale.ROOT);
            Matcher joined = JOINED_SIDE.matcher(word);
            if (word.matches("l|r|left|right|lf|rt")) {
                side = word.charAt(0) == 'l' ? 1 : -1;
            } else if (Character.isDigit(word.charAt(0))) {
                digits = digits.isEmpty() && stem.length() > 0 ? word : digits;
            } else if (joined.matches()) {
                side = word.charAt(0) == 'l' ? 1 : -1;
                stem.append(joined.group(2));
            } else if (word.equals("fk")
                    || (deforms && CONTROL_WORD.matcher(word).matches())) {
                rank = Math.max(rank, COPY);
            } else if (!RIG_WORD.matcher(word).matches()) {
                rank = HELPER_WORD.matcher(word).matches()
                                || CONTROL_WORD.matcher(word).matches()
                        ? HELPER
                        : rank;
                stem.append(word);
            }
        }
        return new JointName(side, stem.toString(), digits, rank);
    }

    /** Returns a name with left and right exchanged. */
    public static String mirrored(String name) {
        return Names.replaced(SIDE_WORD.matcher(name), side -> OPPOSITES.get(OPPOSITES.indexOf(side.group()) ^ 1));
    }

    /** Whether the name is that of an ear, a wing, a tail or the like. */
    public boolean isAnimalPart() {
        return NOT_HUMAN_LIMB.matcher(stem).matches();
    }

    /** Whether the stem is one of some words, and the joint is no helper. */
    public boolean is(String words) {
        return rank < HELPER && stem.matches(words);
    }
}
