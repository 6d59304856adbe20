package versor.app.internal.viewer;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3f;
import versor.model.Part;
import versor.samples.internal.ui.Canvas;
import versor.samples.internal.ui.Flow;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.ScrollList;
import versor.samples.internal.ui.Text;
import versor.samples.internal.ui.Theme;
import versor.samples.internal.ui.Widgets;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** The panel on the right. It has a tab for each thing that the model has: a joint's values, parts, morphs and a joint map. */
final class Inspector {
    private static final int NONE = -1;

    private final ScrollList list = new ScrollList();
    private final ScrollList candidates = new ScrollList();
    private String tab = "Joint";

    /** The joint for which another source is being chosen. */
    private int repairing = NONE;

    void draw(Frame frame, Rect area, ViewerState state) {
        frame.canvas.fill(area, 0, Theme.PANEL);
        frame.canvas.fill(area.left(1), 0, Theme.WELL);
        Study study = state.study();
        List<String> parts =
                study.model().parts().stream().map(Part::name).distinct().toList();
        Map<String, Consumer<Rect>> tabs = new LinkedHashMap<>();
        tabs.put("Joint", body -> joint(frame, body, state));
        if (parts.size() > 1 || !study.version().hidden().isEmpty()) {
            tabs.put("Parts", body -> parts(frame, body, state, parts));
        }
        if (study.model().skeleton().morphCount() > 0) {
            tabs.put("Morphs", body -> morphs(frame, body, state));
        }
        study.version().borrowed().stream()
                .filter(each -> each.clipNames().contains(study.clip().name()))
                .findFirst()
                .ifPresent(borrowed -> tabs.put("Map", body -> map(frame, body, state, borrowed)));
        String open = tabs.containsKey(tab) ? tab : "Joint";
        Flow flow = new Flow(frame, area.inset(10, 8));
        for (String name : tabs.keySet()) {
            if (flow.button(name, name.equals(open), "")) {
                tab = name;
                repairing = NONE;
            }
        }
        Objects.requireNonNull(tabs.get(open)).accept(area.inset(10, 8).withoutTop(flow.height() + 8));
    }

    private static Rect note(Canvas canvas, Rect body, String text) {
        return body.withoutTop(canvas.font(Theme.SMALL, false).paragraph(body, 16, text, Theme.MUTED) + 6);
    }

    private static void joint(Frame frame, Rect body, ViewerState state) {
        Study study = state.study();
        int joint = study.joint();
        if (joint == Study.NO_JOINT) {
            note(frame.canvas, body, "Click a joint in the scene or the tree.");
            return;
        }
        Pose pose = state.variants()
                .get(0)
                .clip()
                .sample(state.transport.time(), new Pose(study.model().skeleton()));
        Rect rest = body.withoutTop(frame.canvas
                        .font(Theme.BODY, true)
                        .paragraph(body, 18, Text.label(pose.skeleton().name(joint), "joint", joint), Theme.TEXT)
                + 6);
        rest = values(
                frame.canvas,
                rest,
                "LOCAL",
                pose.translation(joint, new Vector3f()),
                pose.rotation(joint, new Quaternionf()),
                pose.scale(joint, new Vector3f()));
        rest = values(
                frame.canvas,
                rest,
                "WORLD",
                pose.modelPosition(joint, new Vector3f()),
                pose.modelRotation(joint, new Quaternionf()),
                pose.modelMatrix(joint, new Matrix4f()).getScale(new Vector3f()));
        if (frame.widgets.button(
                rest.top(Widgets.ROW),
                "Plot its curves",
                state.is(ViewerState.Toggle.CURVES),
                "Show them in place of the comparison (U)")) {
            state.flip(ViewerState.Toggle.CURVES);
        }
    }

    private static Rect values(
            Canvas canvas, Rect area, String title, Vector3f position, Quaternionf rotation, Vector3f scale) {
        canvas.font(Theme.SMALL, true).text(area.top(20), title, Theme.MUTED);
        List<String> names = List.of("Position", "Degrees", "Scale");
        List<Vector3d> rows = List.of(new Vector3d(position), JointCurves.degrees(rotation), new Vector3d(scale));
        for (int axis = 0; axis < 3; axis++) {
            canvas.font(Theme.SMALL, true)
                    .text(
                            area.top(20).withoutLeft(62).cell(axis, 3, 1),
                            1,
                            "XYZ".substring(axis, axis + 1),
                            Theme.axis(axis));
            for (int row = 0; row < rows.size(); row++) {
                canvas.font(12, false)
                        .text(
                                area.withoutTop(20 + 19 * row)
                                        .top(19)
                                        .withoutLeft(62)
                                        .cell(axis, 3, 1),
                                1,
                                Text.decimal(rows.get(row).get(axis), row == 1 ? 1 : 3),
                                Theme.TEXT);
            }
        }
        IntStream.range(0, 3)
                .forEach(row -> canvas.text(area.withoutTop(20 + 19 * row).top(19), names.get(row), Theme.MUTED));
        Rect last = area.withoutTop(77).top(19);
        canvas.text(last, "xyzw", Theme.MUTED);
        float[] q = {rotation.x, rotation.y, rotation.z, rotation.w};
        IntStream.range(0, 4)
                .forEach(i -> canvas.text(last.withoutLeft(44).cell(i, 4, 1), 1, Text.decimal(q[i], 3), Theme.TEXT));
        return area.withoutTop(108);
    }

    private void parts(Frame frame, Rect body, ViewerState state, List<String> names) {
        list.draw(
                frame,
                note(frame.canvas, body, "Hidden parts are left out when you save."),
                names.size(),
                NONE,
                (row, i) -> {
                    boolean shown = !state.study().version().hidden().contains(names.get(i));
                    Rect box = new Rect(row.x() + 5, row.centreY() - 7, 14, 14);
                    frame.canvas.fill(box, 3, shown ? Theme.ACCENT : Theme.HOVER);
                    if (shown) {
                        frame.canvas.line(
                                1.8f,
                                Theme.WELL,
                                box.x() + 3,
                                box.y() + 7,
                                box.x() + 6,
                                box.y() + 10,
                                box.x() + 11,
                                box.y() + 4);
                    }
                    frame.canvas
                            .font(Theme.BODY, false)
                            .text(
                                    row.withoutLeft(27),
                                    Text.label(names.get(i), "part", i),
                                    shown ? Theme.TEXT : Theme.MUTED);
                    if (frame.widgets.clicks(row)) {
                        state.editor.flipPart(names.get(i));
                    }
                });
    }

    private void morphs(Frame frame, Rect body, ViewerState state) {
        Skeleton skeleton = state.study().model().skeleton();
        Pose pose = state.study().clip().sample(state.transport.time(), new Pose(skeleton));
        Rect rest = note(frame.canvas, body, "A slider that you move overrides the clip, in this view only.");
        if (!state.morphs.isEmpty()
                && frame.widgets.button(rest.bottomEnd(Widgets.ROW), "Follow the clip again", false, "")) {
            state.morphs.clear();
        }
        list.draw(frame, rest.withoutBottom(Widgets.ROW + 6), skeleton.morphCount(), NONE, (row, morph) -> {
            float weight = state.morphs.getOrDefault(morph, pose.morphWeight(morph));
            float chosen = (float) frame.widgets.slider(
                    "morph " + morph,
                    row.inset(0, 1),
                    Text.label(skeleton.morphNames().get(morph), "morph", morph),
                    Text.decimal(weight, 2),
                    weight,
                    0,
                    1);
            if (chosen != weight) {
                state.morphs.put(morph, chosen);
            }
        });
    }

    private void map(Frame frame, Rect body, ViewerState state, Borrowed borrowed) {
        Study study = state.study();
        Skeleton own = study.model().skeleton();
        Skeleton theirs = borrowed.library().skeleton();
        int target = repairing < own.jointCount() ? repairing : NONE;
        if (target != NONE) {
            Rect rest = note(
                    frame.canvas,
                    body,
                    "Choose the joint of " + borrowed.file().getFileName() + " that drives " + own.name(target) + ".");
            candidates.draw(
                    frame, rest, theirs.jointCount(), borrowed.sources().getOrDefault(target, NONE), (row, source) -> {
                        frame.widgets.name(
                                row.inset(7, 0), Text.label(theirs.name(source), "joint", source), Theme.TEXT);
                        if (frame.widgets.clicks(row)) {
                            state.editor.correctPair(borrowed, source, target);
                            repairing = NONE;
                        }
                    });
            repairing = frame.input.pressed(GLFW_KEY_ESCAPE) ? NONE : repairing;
            return;
        }
        Rect rest = note(
                frame.canvas,
                body,
                "Each joint, and the one of " + borrowed.file().getFileName()
                        + " that drives it. Click a pair to correct it.");
        list.draw(frame, rest, own.jointCount(), study.joint(), (row, joint) -> {
            Integer source = borrowed.sources().get(joint);
            boolean forced = borrowed.forced().containsValue(own.name(joint));
            frame.widgets.name(
                    row.inset(7, 0).cell(0, 2, 1).withoutRight(4),
                    study.tree.shortName(joint),
                    source == null ? Theme.MUTED : Theme.TEXT);
            frame.widgets.name(
                    row.inset(7, 0).cell(1, 2, 1),
                    source == null ? "–" : JointTree.withoutNamespace(theirs.name(source)),
                    forced ? Theme.WARNING : source == null ? Theme.MUTED : Theme.ACCENT);
            if (frame.widgets.clicks(row)) {
                study.select(joint);
                repairing = joint;
            }
        });
    }
}
