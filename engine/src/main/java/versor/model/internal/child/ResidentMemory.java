package versor.model.internal.child;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How much memory another process holds, native allocations included, which no JVM option limits. */
final class ResidentMemory {
    private static final String SYSTEM = System.getProperty("os.name", "");
    private static final Pattern LINUX_LINE = Pattern.compile("VmRSS:\\s*(\\d+)");

    private ResidentMemory() {}

    /** Other systems need a program to be run for each look, so they get fewer. */
    static boolean isDue(long round) {
        return SYSTEM.equals("Linux") || round % 25 == 0;
    }

    /** Returns bytes, or 0 if the process has gone or the system will not say. */
    static long of(long pid) {
        try {
            if (SYSTEM.equals("Linux")) {
                Matcher line = LINUX_LINE.matcher(Files.readString(Path.of("/proc/" + pid + "/status")));
                return line.find() ? 1024 * Long.parseLong(line.group(1)) : 0;
            }
            List<String> command = SYSTEM.startsWith("Windows")
                    ? List.of("tasklist", "/fi", "PID eq " + pid, "/fo", "csv", "/nh")
                    : List.of("ps", "-o", "rss=", "-p", Long.toString(pid));
            try (InputStream out = new ProcessBuilder(command).start().getInputStream()) {
                String lastField =
                        new String(out.readAllBytes(), StandardCharsets.ISO_8859_1).replaceFirst("(?s).*\",\"", "");
                return 1024 * Long.parseLong("0" + lastField.replaceAll("\\D", ""));
            }
        } catch (IOException gone) {
            return 0;
        }
    }
}
