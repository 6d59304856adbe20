package versor.model.internal.assimp;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import versor.model.internal.Fault;
import versor.model.internal.Limits;
import versor.model.internal.Source;

/** Checks a BVH file's declared frames against those present, before Assimp reserves memory for them. */
final class BvhCheck {
    private static final Pattern CHANNELS = Pattern.compile("CHANNELS\\s+(\\d{1,9})");
    private static final Pattern MOTION = Pattern.compile(
            "MOTION\\s+Frames\\s*:\\s*(\\d{1,18})\\s+Frame\\s+Time\\s*:\\s*(\\S+)", Pattern.CASE_INSENSITIVE);

    private static final Pattern JOINT_NAME = Pattern.compile("(?m)^([ \\t]*(?:ROOT|JOINT)[ \\t]+)([^{\\n]*[^{\\s])");

    /** Assimp ends a name at its first space, so this private-use character stands in for spaces. */
    static final char SPACE_IN_NAME = '\uE020';

    private BvhCheck() {}

    /** Returns the file with its motion header spelled the one way that Assimp accepts. */
    static byte[] checked(byte[] bytes, Source source) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        Matcher motion = MOTION.matcher(text);
        if (!motion.find()) {
            throw Fault.malformed(
                    "it has no MOTION section with \"Frames:\" and \"Frame Time:\", so it is cut short or not BVH");
        }
        Limits.check(text.chars().filter(c -> c == '{').count(), Limits.NODES, "nodes");
        long channels = CHANNELS.matcher(text)
                .region(0, motion.start())
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .sum();
        long numbers = IntStream.range(motion.end() + 1, text.length())
                .filter(i -> text.charAt(i) > ' ' && text.charAt(i - 1) <= ' ')
                .count();
        long declared = Long.parseLong(motion.group(1));
        long present = numbers / Math.max(1, channels);
        if (declared > present || declared == 0) {
            throw Fault.malformed("it declares " + declared + " frames, but has the numbers for " + present);
        }
        if (declared < present) {
            source.warn("The file declares " + declared + " frames but has " + present + "; the others were left out");
        }
        if (!motion.group(2).matches("(?=[0.,]*[1-9])\\+?\\d*[.,]?\\d*([eE][-+]?\\d+)?") && declared > 1) {
            throw Fault.malformed("its frame time must be a positive number, but is " + motion.group(2));
        }
        String hierarchy = JOINT_NAME
                .matcher(text.substring(0, motion.start()))
                .replaceAll(name ->
                        Matcher.quoteReplacement(name.group(1) + name.group(2).replace(' ', SPACE_IN_NAME)));
        return (hierarchy + "MOTION\nFrames: " + declared + "\nFrame Time: " + motion.group(2)
                        + text.substring(motion.end()) + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }
}
