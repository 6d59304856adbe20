package versor.app.internal.drive;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import versor.model.internal.Fault;
import versor.model.internal.InputFiles;
import versor.samples.internal.ui.Refusal;

/** Splits a CSV file into cells, however a spreadsheet saved it. */
final class Spreadsheet {
    /** Excel's way to name the separator. Saving the file again may quote it, or pad it with empty cells. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");

    /** Spaces at either end, including those that do not break. */
    private static final Pattern PADDING = Pattern.compile("^\\h++|(?<!\\h)\\h++$");

    /** A line, counted from 1, that has something in it. */
    record Row(Path file, int line, List<String> cells) {
        Refusal mistake(String problem) {
            return new Refusal(file + ", line " + line + ": " + problem);
        }
    }

    private Spreadsheet() {}

    static List<Row> read(Path file) {
        List<Row> rows = new ArrayList<>();
        char separator = 0;
        int number = 0;
        for (String line : text(file).lines().toList()) {
            number++;
            Matcher declared = DECLARATION.matcher(line);
            if (separator == 0 && declared.matches()) {
                separator = declared.group(1).charAt(0);
                continue;
            }
            char used = separator != 0 ? separator : line.contains(";") ? ';' : line.contains(",") ? ',' : '\t';
            Row row = new Row(file, number, new ArrayList<>());
            split(line, used, row);
            if (!row.cells().stream().allMatch(String::isEmpty)) {
                separator = used;
                rows.add(row);
            }
        }
        return rows;
    }

    private static String text(Path file) {
        InputFiles.requireReadable(file);
        try {
            byte[] bytes = Files.readAllBytes(file);
            boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
            String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            if (text.indexOf(0) >= 0) {
                throw new Refusal(file + ": it is not text; save it from the spreadsheet as CSV");
            }
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (IOException failure) {
            throw new Refusal(file + ": " + Fault.describe(failure));
        }
    }

    private static void split(String line, char separator, Row dest) {
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                dest.cells().add(PADDING.matcher(cell).replaceAll(""));
                cell.setLength(0);
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            } else {
                cell.append(line.charAt(i));
            }
        }
        if (quoted) {
            throw dest.mistake("a quotation mark is not closed");
        }
    }
}
