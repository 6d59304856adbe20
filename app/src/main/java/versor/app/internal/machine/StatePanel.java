package versor.app.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import versor.clip.Clip;
import versor.model.internal.machine.MachineFile;
import versor.play.Layer;
import versor.play.MotionWeight;
import versor.play.Player;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.ScrollList;
import versor.samples.internal.ui.Theme;

/** Every state of a machine and of its layers, each with a bar for its weight. A click goes to a state. */
final class StatePanel {
    private static final double CLICK_FADE_SECONDS = 0.2;
    private static final float INDENT = 14;
    private static final float READING_WIDTH = 44;

    /**
     * One line of the list.
     *
     * @param path the states that lead to it; empty for a heading, and for a clip
     * @param played how far through its cycle it is; NaN unless it plays one motion
     */
    record Row(
            String player, List<String> path, int depth, String label, float weight, double played, boolean current) {}

    private final ScrollList list = new ScrollList(23, false);

    static List<Row> rowsOf(LiveMachine live) {
        List<Row> rows = new ArrayList<>();
        for (MachineFile.Outline outline : live.file().outlines()) {
            Player<?> player = live.player(outline.name());
            float weight = player instanceof Layer layer ? layer.weight() : 1;
            String heading = outline.name().isEmpty() ? "States" : "Layer " + outline.name();
            rows.add(new Row(outline.name(), List.of(), -1, heading, weight, Double.NaN, false));
            addStates(outline.name(), outline, List.of(), player.weights(), rows);
        }
        return rows;
    }

    private static void addStates(
            String player,
            MachineFile.Outline machine,
            List<String> outer,
            List<MotionWeight> playing,
            List<Row> dest) {
        for (MachineFile.Outline state : machine.states()) {
            List<String> path =
                    Stream.concat(outer.stream(), Stream.of(state.name())).toList();
            List<MotionWeight> own =
                    playing.stream().filter(part -> isUnder(part, path)).toList();
            boolean single = state.states().isEmpty() && state.clips().isEmpty();
            dest.add(row(
                    player,
                    path,
                    outer.size(),
                    state.name(),
                    own,
                    single,
                    isUnder(playing.get(playing.size() - 1), path)));
            addStates(player, state, path, playing, dest);
            for (String clip : state.clips()) {
                List<MotionWeight> parts = own.stream()
                        .filter(part -> part.motion() instanceof Clip played
                                && played.name().equals(clip))
                        .toList();
                dest.add(row(player, List.of(), path.size(), clip, parts, true, false));
            }
        }
    }

    private static Row row(
            String player,
            List<String> path,
            int depth,
            String label,
            List<MotionWeight> parts,
            boolean single,
            boolean current) {
        float weight = (float) parts.stream().mapToDouble(MotionWeight::weight).sum();
        double played = single && !parts.isEmpty() ? parts.get(parts.size() - 1).normalizedTime() : Double.NaN;
        return new Row(player, path, depth, label, weight, played, current);
    }

    private static boolean isUnder(MotionWeight part, List<String> path) {
        return part.states().size() >= path.size()
                && part.states().subList(0, path.size()).equals(path);
    }

    void draw(Frame frame, Rect area, LiveMachine live) {
        List<Row> rows = rowsOf(live);
        list.draw(frame, area, rows.size(), -1, (place, index) -> {
            Row row = rows.get(index);
            if (row.depth() < 0) {
                heading(frame, place, row);
            } else {
                state(frame, place.withoutLeft(INDENT * row.depth()).inset(0, 1), row, live);
            }
        });
    }

    private static void heading(Frame frame, Rect place, Row row) {
        frame.canvas.font(Theme.BODY, true).text(place.withoutRight(2 * READING_WIDTH), row.label(), Theme.TEXT);
        if (row.weight() < 1) {
            frame.canvas.font(Theme.BODY, false).text(place.withoutRight(8), 1, "at " + percent(row), Theme.MUTED);
        }
    }

    private static void state(Frame frame, Rect bar, Row row, LiveMachine live) {
        boolean isState = !row.path().isEmpty();
        frame.canvas.fill(
                bar, 4, isState && frame.widgets.hovers(bar) ? Theme.HOVER : isState ? Theme.CONTROL : Theme.WELL);
        frame.canvas.clipped(bar.left(bar.width() * row.weight()), () -> frame.canvas.fill(bar, 4, Theme.SELECTED));
        if (!Double.isNaN(row.played())) {
            frame.canvas.fill(bar.bottomEnd(2).left((float) (bar.width() * row.played())), 0, Theme.ACCENT);
        }
        if (row.current()) {
            frame.canvas.circle(bar.x() + 10, bar.centreY(), 3.5f, Theme.WARNING);
        }
        frame.widgets.name(
                bar.withoutLeft(20).withoutRight(READING_WIDTH),
                row.label(),
                row.weight() > 0 ? Theme.TEXT : Theme.MUTED);
        if (row.weight() > 0) {
            frame.canvas.text(bar.withoutRight(8), 1, percent(row), Theme.TEXT);
        }
        if (isState && frame.widgets.clicks(bar)) {
            live.player(row.player()).enter(row.path(), CLICK_FADE_SECONDS);
        }
    }

    private static String percent(Row row) {
        return Math.round(100 * row.weight()) + "%";
    }
}
