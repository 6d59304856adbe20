package versor.retarget;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import versor.retarget.internal.NameMatcher;

/** The joints of a humanoid, with the names that rigs give them: Mixamo's and CMU's, Blender's, Unreal's and Biped's. */
enum Role {
    HIPS(' ', "hips|pelvis|hip"),
    NECK(' ', "neck(0?1)?|lowerneck|spine004"),
    HEAD(' ', "head|spine006"),
    LEFT_SHOULDER('l', Names.SHOULDER),
    LEFT_UPPER_ARM('l', Names.UPPER_ARM),
    LEFT_FOREARM('l', Names.FOREARM),
    LEFT_HAND('l', Names.HAND),
    RIGHT_SHOULDER('r', Names.SHOULDER),
    RIGHT_UPPER_ARM('r', Names.UPPER_ARM),
    RIGHT_FOREARM('r', Names.FOREARM),
    RIGHT_HAND('r', Names.HAND),
    LEFT_THIGH('l', Names.THIGH),
    LEFT_SHIN('l', Names.SHIN),
    LEFT_FOOT('l', Names.FOOT),
    LEFT_TOE('l', Names.TOE),
    RIGHT_THIGH('r', Names.THIGH),
    RIGHT_SHIN('r', Names.SHIN),
    RIGHT_FOOT('r', Names.FOOT),
    RIGHT_TOE('r', Names.TOE);

    private static final class Names {
        static final String SHOULDER = "shoulder|clavicle|collar";
        static final String UPPER_ARM = "arm|upp?(er)?arm|humerus|shldr";
        static final String FOREARM = "forearm|low(er)?arm|radius|elbow";
        static final String HAND = "hand|wrist";
        static final String THIGH = "upp?(er)?leg|thigh|femur|hip";
        static final String SHIN = "leg|shin|calf|low(er)?leg|tibia|knee";
        static final String FOOT = "foot|ankle";
        static final String TOE = "toebase|toes?|toe0|ball";
    }

    /** Each limb from the body outward. A humanoid must have all of these. */
    static final List<List<Role>> LIMBS = List.of(
            List.of(LEFT_UPPER_ARM, LEFT_FOREARM, LEFT_HAND), List.of(RIGHT_UPPER_ARM, RIGHT_FOREARM, RIGHT_HAND),
            List.of(LEFT_THIGH, LEFT_SHIN, LEFT_FOOT), List.of(RIGHT_THIGH, RIGHT_SHIN, RIGHT_FOOT));

    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{Alnum}]+|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
    private static final Pattern RIG_WORD = Pattern.compile("bip\\d*|def|cc|j|c|b|jnt|bn|armature|character\\d*");

    private final Pattern pattern;

    Role(char side, String names) {
        pattern = Pattern.compile((side == ' ' ? "" : side) + "(" + names + ")");
    }

    /** Returns a name in lower case, without prefixes or separators, and with its side first as l or r. */
    static String simplify(String name) {
        StringBuilder simple = new StringBuilder();
        WORD_BREAK
                .splitAsStream(NameMatcher.withoutPrefix(name).replaceFirst("^CC_Base_", ""))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .forEach(word -> {
                    if (word.matches("l|r|left|right")) {
                        simple.insert(0, word.charAt(0));
                    } else if (!RIG_WORD.matcher(word).matches()) {
                        simple.append(word.replaceFirst("^left", "l").replaceFirst("^right", "r"));
                    }
                });
        return simple.toString();
    }

    boolean matches(String simplified) {
        return pattern.matcher(simplified).matches();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
