package versor.app.internal.machine;

import java.util.List;
import versor.model.internal.machine.MachineFile;
import versor.play.Animator;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.ScrollList;
import versor.samples.internal.ui.Text;
import versor.samples.internal.ui.Widgets;

/** The controls of a machine: a slider for each number, and a button for each flag and trigger. */
final class ParameterPanel {
    /** Seconds for which a trigger waits to be used, as a game buffers a press. */
    private static final double TRIGGER_SECONDS = 0.5;

    /** A slider reaches this share of its range beyond the file's values, so that a threshold at the end can be passed. */
    private static final float OVERREACH = 0.25f;

    private static final float ROW = Widgets.ROW + 5;

    private final ScrollList list = new ScrollList(ROW, false);

    void draw(Frame frame, Rect area, LiveMachine live) {
        List<MachineFile.Parameter> parameters = live.file().parameters();
        List<String> triggers = live.file().machine().triggers();
        list.draw(frame, area, parameters.size() + triggers.size(), -1, (row, index) -> {
            if (index < parameters.size()) {
                parameter(frame, row.top(Widgets.ROW), parameters.get(index), live);
            } else {
                trigger(frame, row.top(Widgets.ROW), triggers.get(index - parameters.size()), live.animator());
            }
        });
    }

    private static void parameter(Frame frame, Rect row, MachineFile.Parameter parameter, LiveMachine live) {
        String name = parameter.name();
        float value = live.target(name);
        if (parameter.isFlag()) {
            boolean on = value > 0.5f;
            if (frame.widgets.button(row, name + (on ? ": true" : ": false"), on, "")) {
                live.set(name, on ? 0 : 1);
            }
            return;
        }
        float least = Math.min(0, parameter.least());
        float most = parameter.most() > least ? Math.max(0, parameter.most()) : least + 1;
        float margin = OVERREACH * (most - least);
        double wanted = frame.widgets.slider(
                name,
                row,
                name,
                Text.decimal(live.animator().parameter(name), 2),
                value,
                least < 0 ? least - margin : 0,
                most + margin);
        if (wanted != value) {
            // A slider across zero sticks there for a few pixels, since zero is where most machines rest.
            live.set(name, Math.abs(wanted) < 0.02 * (most - least) ? 0 : (float) wanted);
        }
    }

    private static void trigger(Frame frame, Rect row, String name, Animator animator) {
        if (frame.widgets.button(row, name, animator.isTriggered(name), "Pulls the trigger for half a second")) {
            animator.trigger(name, TRIGGER_SECONDS);
        }
    }
}
