package versor.app.internal.drive;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import versor.app.internal.drive.Spreadsheet.Row;
import versor.model.internal.Fault;
import versor.samples.internal.drive.Stick;
import versor.samples.internal.ui.Refusal;
import versor.samples.internal.ui.Text;

/** Reads a table of times, velocities and facings. */
public final class StickFile {
    private static final List<String> REQUIRED = List.of("time", "x", "z");
    private static final String FACING = "facing";
    private static final String HEADER = "the header is time,x,z, with an optional facing";
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** A longer clip is more likely to be in milliseconds, and its keys would fill the memory. */
    private static final int MOST_SECONDS = 1200;

    /** Metres a second. Nothing runs so fast, while a walk in centimetres is faster. */
    private static final int TOP_SPEED = 30;

    private final List<String> columns;

    private StickFile(Row header) {
        columns = header.cells().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        for (String name : columns) {
            if (!name.isEmpty() && !REQUIRED.contains(name) && !name.equals(FACING)) {
                throw header.mistake("the column " + Fault.quoted(name) + " is unknown; " + HEADER);
            }
            if (!name.isEmpty() && columns.indexOf(name) != columns.lastIndexOf(name)) {
                throw header.mistake("the column \"" + name + "\" is repeated");
            }
        }
        for (String name : REQUIRED) {
            if (!columns.contains(name)) {
                throw header.mistake("the column \"" + name + "\" is missing; " + HEADER);
            }
        }
    }

    /** Throws a {@link Refusal} that names the line of the first mistake. */
    public static StickTrack read(Path file) {
        List<Row> rows = Spreadsheet.read(file);
        if (rows.isEmpty()) {
            throw new Row(file, 1, List.of()).mistake("the file is empty; " + HEADER);
        }
        StickFile reader = new StickFile(rows.get(0));
        if (rows.size() == 1) {
            throw rows.get(0).mistake("there are no rows after the header");
        }
        NavigableMap<Double, Stick> sticks = new TreeMap<>();
        for (Row row : rows.subList(1, rows.size())) {
            reader.checkCells(row);
            sticks.put(reader.time(row, sticks.isEmpty() ? 0 : sticks.lastKey()), reader.stick(row));
        }
        StickTrack track = new StickTrack(sticks);
        if (track.frames() == 0) {
            throw rows.get(rows.size() - 1)
                    .mistake("the clip would have no length; the last row's time is when it ends");
        }
        return track;
    }

    private void checkCells(Row row) {
        List<String> cells = row.cells();
        for (int i = 0; i < Math.max(cells.size(), columns.size()); i++) {
            boolean named = i < columns.size() && !columns.get(i).isEmpty();
            if (named
                    ? i >= cells.size() && !columns.get(i).equals(FACING)
                    : i < cells.size() && !cells.get(i).isEmpty()) {
                throw row.mistake(
                        !named && i < columns.size()
                                ? "cell " + (i + 1) + " is in a column with no name"
                                : "the row has " + Text.count(cells.size(), "cell") + ", but the header has "
                                        + columns.size());
            }
        }
    }

    private double time(Row row, double previous) {
        double time = number(row, "time");
        String stated = "the time " + cell(row, "time");
        if (time < previous) {
            throw row.mistake(stated + (time < 0 ? " is negative" : " is earlier than that of the row before"));
        }
        if (time > MOST_SECONDS) {
            throw row.mistake(stated + " is beyond the limit of " + MOST_SECONDS + "; times are in seconds");
        }
        return time;
    }

    private Stick stick(Row row) {
        double x = number(row, "x");
        double z = number(row, "z");
        if (Math.hypot(x, z) > TOP_SPEED) {
            throw row.mistake("the speed is beyond the limit of " + TOP_SPEED + "; x and z are in metres a second");
        }
        boolean faces = columns.contains(FACING) && !cell(row, FACING).isEmpty();
        return new Stick(
                (float) x,
                (float) z,
                faces ? (float) Math.toRadians(Math.IEEEremainder(number(row, FACING), 360)) : Float.NaN);
    }

    private String cell(Row row, String column) {
        int index = columns.indexOf(column);
        return index < row.cells().size() ? row.cells().get(index) : "";
    }

    private double number(Row row, String column) {
        String cell = cell(row, column);
        // Some locales write a decimal comma, and a true minus sign.
        String plain = cell.replace(',', '.').replace('−', '-');
        double value = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw row.mistake(
                    column + " must be a finite number, but is " + (cell.isEmpty() ? "empty" : Fault.quoted(cell)));
        }
        // Adding zero turns −0 into 0.
        return value + 0.0;
    }
}
