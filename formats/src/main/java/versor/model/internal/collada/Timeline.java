package versor.model.internal.collada;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.internal.Names;
import versor.model.internal.Fault;
import versor.model.internal.keys.Curve;

/** Some animations, joined by what they drive: which curve moves which number of which element. */
final class Timeline {
    /** What drives one element: a curve for some of its numbers, or keys for a whole matrix. */
    static final class Drive {
        final Map<Integer, Curve> curves = new TreeMap<>();

        @Nullable
        MatrixKeys matrices;

        List<Curve> allCurves() {
            return Stream.concat(
                            curves.values().stream(),
                            Stream.ofNullable(matrices).map(keys -> keys.position))
                    .toList();
        }
    }

    /** An address's last step, and after it one of the two ways to pick a number. */
    private static final Pattern SELECTION =
            Pattern.compile("(?s)(.*?)(?:\\.(X|Y|Z|W|ANGLE)|\\((\\d{1,9})\\)(?:\\(([0-3])\\))?)?");

    double firstTime;
    double lastTime;

    private final Document document;
    private final Map<Xml, Drive> drives = new LinkedHashMap<>();
    private final Map<Xml, String> unread = new LinkedHashMap<>();
    private final List<String> lost = new ArrayList<>();

    /** Exporters mostly index a matrix column first. A translation in "column" 3 of rows 0 to 2 shows the other way. */
    private final Set<String> rowFirst = new HashSet<>();

    Timeline(List<Xml> channels, Document document) {
        this.document = document;
        for (Xml channel : channels) {
            String target = channel.attribute("target");
            if (target.endsWith(")(3)")
                    && !target.endsWith("(3)(3)")
                    && Arrays.stream(sampler(channel).output.column(0)).anyMatch(value -> value != 0)) {
                rowFirst.add(target.substring(0, target.indexOf('(') < 0 ? 0 : target.indexOf('(')));
            }
        }
        channels.forEach(this::add);
    }

    private Sampler sampler(Xml channel) {
        Xml sampler = document.find(channel.attribute("source"), "sampler");
        if (!sampler.exists()) {
            throw channel.fault(
                    "names the sampler " + Fault.quoted(channel.attribute("source")) + ", which is not in the file");
        }
        return new Sampler(sampler, document);
    }

    private void add(Xml channel) {
        String address = channel.attribute("target");
        Matcher selection = SELECTION.matcher(address);
        Xml target = selection.matches() ? resolve(selection.group(1)) : Xml.ABSENT;
        if (!target.exists()) {
            lost.add(address);
            return;
        }
        Sampler sampler = sampler(channel);
        if (sampler.keyCount() == 0) {
            return;
        }
        Drive drive = drives.computeIfAbsent(target, unused -> new Drive());
        int first = firstNumber(selection, target);
        if (drive.matrices != null
                || IntStream.range(first, first + sampler.width()).anyMatch(drive.curves::containsKey)) {
            document.source.warn("Several channels animate " + Fault.quoted(address) + "; the first was used");
            return;
        }
        if (target.name.equals("matrix") && sampler.width() == 16 && !sampler.isCurved()) {
            drive.matrices = new MatrixKeys(sampler, target.parent().label(), document.source);
        } else {
            for (int i = 0; i < sampler.width(); i++) {
                drive.curves.put(first + i, sampler.curve(i));
            }
        }
        for (Curve curve : drive.allCurves()) {
            firstTime = Math.min(firstTime, curve.firstTime());
            lastTime = Math.max(lastTime, curve.lastTime());
            if (!curve.isFlat()) {
                unread.putIfAbsent(target, address);
            }
        }
    }

    /** An address is an id, and then scoped ids. An array stands for its source. */
    private Xml resolve(String path) {
        List<String> steps = List.of(path.split("/", -1));
        Xml found = document.find(steps.get(0), "node");
        for (int i = 1; i < steps.size() && found.exists(); i++) {
            found = document.scoped(found, steps.get(i));
        }
        return found.name.equals("float_array") ? found.parent() : found;
    }

    private int firstNumber(Matcher selection, Xml target) {
        if (selection.group(2) != null) {
            return selection.group(2).equals("ANGLE")
                    ? (target.name.equals("skew") ? 0 : 3)
                    : "XYZW".indexOf(selection.group(2));
        }
        int index = selection.group(3) == null ? 0 : Integer.parseInt(selection.group(3));
        if (selection.group(4) == null) {
            return index;
        }
        int second = Integer.parseInt(selection.group(4));
        return rowFirst.contains(selection.group(1)) ? 4 * Math.min(index, 4) + second : index + 4 * second;
    }

    boolean drives(Xml element) {
        return drives.containsKey(element);
    }

    /** Returns what drives an element, which then counts as read. */
    @Nullable
    Drive drive(Xml element) {
        unread.remove(element);
        return drives.get(element);
    }

    void warnOfUnread() {
        List<String> addresses = Stream.concat(lost.stream(), unread.values().stream())
                .distinct()
                .toList();
        if (!addresses.isEmpty()) {
            document.source.warn(
                    "Channels that move no node or morph of the scene were left out: " + Names.listed(addresses));
        }
    }
}
