package versor.app.internal.drive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.internal.PoseRecorder;
import versor.locomotion.Locomotion;
import versor.model.Model;
import versor.samples.internal.drive.CharacterController.State;
import versor.samples.internal.drive.GroundMesh;
import versor.samples.internal.drive.Stick;
import versor.samples.internal.ui.Text;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

/** Records a character that follows a stick, as a clip that travels, in the model's own units. */
public final class Baker {
    public static final String CLIP_NAME = "drive";

    private final Driver driver;
    private final int[] topJoints;
    private final Consumer<String> warn;
    private final Set<State> reported = EnumSet.noneOf(State.class);

    private Baker(Model model, Locomotion moves, @Nullable GroundMesh ground, Consumer<String> warn) {
        driver = new Driver(moves, ground);
        topJoints = topJoints(model, moves);
        this.warn = warn;
    }

    /** {@code warn} hears where the character could not do as the stick asked. */
    public static Clip bake(
            Model model,
            Locomotion moves,
            @Nullable GroundMesh ground,
            StickTrack track,
            DoubleConsumer progress,
            Consumer<String> warn) {
        return new Baker(model, moves, ground, warn).record(track, progress);
    }

    /**
     * Returns the top joints that belong to the character. A lone node that nothing follows or animates stays where it is:
     * it is a light, a camera, or the node of a skinned mesh, which glTF forbids to animate.
     */
    private static int[] topJoints(Model model, Locomotion moves) {
        Skeleton skeleton = model.skeleton();
        BitSet used = new BitSet();
        IntStream.range(0, skeleton.jointCount())
                .map(skeleton::parent)
                .filter(parent -> parent != Skeleton.NO_PARENT)
                .forEach(used::set);
        for (Skin skin : model.skins()) {
            IntStream.range(0, skin.size()).map(skin::joint).forEach(used::set);
        }
        moves.clips().stream()
                .flatMap(clip -> clip.tracks().stream())
                .filter(track -> track.channel() != Channel.MORPH_WEIGHT)
                .forEach(track -> used.set(track.target()));
        return used.stream()
                .filter(joint -> skeleton.parent(joint) == Skeleton.NO_PARENT)
                .toArray();
    }

    private Clip record(StickTrack track, DoubleConsumer progress) {
        Skeleton skeleton = driver.moves.skeleton();
        PoseRecorder recorder = new PoseRecorder(skeleton);
        Pose pose = new Pose(skeleton);
        StickCheck check = new StickCheck(warn);
        List<ClipEvent> events = new ArrayList<>();
        List<String> heard = new ArrayList<>();
        driver.animator.onEvent(event -> heard.add(event.name()));
        for (int frame = 0; frame <= track.frames(); frame++) {
            // Times are as a file will hold them, so that an event at the end is within the clip.
            double time = (float) ((double) frame / StickTrack.RATE);
            Stick stick = frame == 0 ? Stick.AT_REST : track.at(frame - 1);
            Vector3f before = driver.toWorld.getTranslation(new Vector3f());
            recorder.record(time, inWorld(pose.set(driver.step(stick, frame == 0 ? 0 : 1.0 / StickTrack.RATE, true))));
            heard.forEach(name -> events.add(new ClipEvent(name, time)));
            heard.clear();
            State state = driver.controller.state();
            report(state, time);
            check.add(
                    time,
                    state == State.BLOCKED ? Stick.AT_REST : stick,
                    driver.toWorld.getTranslation(new Vector3f()).sub(before),
                    driver.facing());
            progress.accept((double) frame / track.frames());
        }
        check.finish();
        return new Clip(CLIP_NAME, skeleton, recorder.tracks(), (float) ((double) track.frames() / StickTrack.RATE))
                .withEvents(events);
    }

    /** Only a turn and a step are put before each top joint, so any scale or turn of its own is kept exactly. */
    private Pose inWorld(Pose pose) {
        Quaternionf turn = new Quaternionf().rotationY(driver.yaw());
        Vector3f place =
                driver.toWorld.getTranslation(new Vector3f()).div(Units.metresPerUnit(driver.moves.legLength()));
        for (int joint : topJoints) {
            pose.setTranslation(
                    joint, pose.translation(joint, new Vector3f()).rotate(turn).add(place));
            pose.setRotation(joint, pose.rotation(joint, new Quaternionf()).premul(turn));
        }
        return pose;
    }

    private void report(State state, double time) {
        String trouble = switch (state) {
            case GROUNDED -> "";
            case BLOCKED -> "meets a wall, or a step of more than half a leg, and cannot follow the stick";
            case FALLING -> "falls from a ledge";
            case OFF_THE_EDGE -> "has no ground under it, and keeps its height";
        };
        if (!trouble.isEmpty() && reported.add(state)) {
            warn.accept("At " + Text.decimal(time, 2) + " s (x " + Text.decimal(driver.toWorld.m30(), 2) + ", z "
                    + Text.decimal(driver.toWorld.m32(), 2) + ") the character " + trouble);
        }
    }
}
