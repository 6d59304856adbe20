package versor.retarget.internal.contacts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.internal.PoseRecorder;
import versor.clip.internal.TransformKeys;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.transfer.PoseTransfer;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Transfers one clip, and corrects it step by step: the head, the hips and legs, appendages, the hands, and the root bone. */
public final class Contacts {
    /** Which contacts are kept. The body rests on the floor in any case. */
    public record Kept(boolean feet, boolean hands) {
        public static final Kept ALL = new Kept(true, true);
        public static final Kept NONE = new Kept(false, false);
    }

    /** A contact that was missed by some percent. The format continues a sentence about the joint, and takes that figure. */
    public record Miss(String format, double percent, double allowed, int joint, double seconds) {}

    /** How far a head or a wrist may bend, and an appendage or a prop swing, to stay out of the floor. */
    private static final double MOST_NOD = Math.toRadians(32);

    private static final double MOST_SWING = Math.toRadians(160);

    /** Skin may be this share of a leg under the floor before the whole body is lifted; that of an arm, the second. */
    private static final float SLACK = 0.015f;

    private static final float ARM_SLACK = 0.05f;

    private static final double LIFT_SECONDS = 0.2;

    /** A clip loops if every joint ends within this share of a leg, or this many radians, from where it began. */
    private static final float LOOP_GAP = 0.02f;

    private final PoseTransfer transfer;
    private final Clip clip;
    private final Pose sampled;
    private final Frames frames;
    private final List<Correction> corrections = new ArrayList<>();
    private final SkinParts sourceSkin;
    private final SkinParts targetSkin;

    /** Null unless both rigs are humanoids. */
    private final @Nullable SourceContacts source;

    private float slide = Float.NaN;
    private final List<Miss> misses = new ArrayList<>();

    /** Finds what the source touches. {@code clip} is of its {@link Rig#skeleton}. */
    public Contacts(PoseTransfer transfer, Clip clip, SkinParts sourceSkin, SkinParts targetSkin) {
        this.transfer = transfer;
        this.clip = clip;
        this.sourceSkin = sourceSkin;
        this.targetSkin = targetSkin;
        sampled = new Pose(clip.skeleton());
        frames = Frames.of(clip.duration(), TransformKeys.frames(clip).length, loops());
        Alignment alignment = transfer.alignment;
        source = alignment == null
                ? null
                : new SourceContacts(
                        frames, alignment, new BodyShape(alignment.source, sourceSkin, transfer.source), this::show);
    }

    /** Works out the corrections. Call it once, before {@link #bake}. */
    public void keep(Kept kept) {
        Alignment alignment = transfer.alignment;
        if (alignment == null || source == null) {
            corrections.add(new AnimalHeight(frames, transfer, sourceSkin, targetSkin, this::show));
        } else {
            correctBody(alignment, source, kept);
        }
    }

    /** Returns how high over its floor a humanoid's lowest skin should be at a time. */
    public double expectedHeight(double seconds) {
        SourceContacts given = Objects.requireNonNull(source);
        return frames.at(seconds, frame -> given.goal(frame, given.lowest(frame), 1));
    }

    /** Returns how far the limits of the joints kept hands and feet from their goals. */
    public List<Miss> misses() {
        return misses;
    }

    private boolean loops() {
        Pose first = clip.sample(0, new Pose(clip.skeleton()));
        Pose last = clip.sample(clip.duration(), sampled);
        Alignment alignment = transfer.alignment;
        if (alignment == null) {
            return IntStream.range(0, clip.skeleton().jointCount())
                    .allMatch(joint -> Quaternions.angleBetween(
                                    first.rotation(joint, new Quaternionf()), last.rotation(joint, new Quaternionf()))
                            < LOOP_GAP);
        }
        // Distances between the limbs' joints, and heights, are the same however the clip has travelled and turned.
        List<Integer> joints = alignment.source.body.limbs.stream()
                .flatMap(limb -> limb.joints().stream())
                .toList();
        float allowed = LOOP_GAP * alignment.source.ground.legLength;
        return joints.stream()
                .allMatch(joint -> Math.abs(Measures.position(first, joint)
                                        .sub(Measures.position(last, joint))
                                        .dot(alignment.source.ground.up))
                                < allowed
                        && joints.stream()
                                .allMatch(other -> Math.abs(Measures.offset(first, joint, other)
                                                        .length()
                                                - Measures.offset(last, joint, other)
                                                        .length())
                                        < allowed));
    }

    /** Puts the source in the pose of a time, and the target too, with the corrections so far. */
    private void show(double seconds) {
        transfer.follow(clip.sample(seconds, sampled));
        corrections.forEach(correction -> correction.apply(seconds));
    }

    private void correctBody(Alignment alignment, SourceContacts source, Kept kept) {
        BodyShape own = new BodyShape(alignment.target, targetSkin, transfer.target);
        // A copy of the source's body already has its feet where the source's are, for as long as it is on them.
        boolean isCopy = alignment.sameProportions
                && IntStream.range(0, frames.count()).allMatch(frame -> source.onTrunk(frame) == 0);
        int neck = own.body.trunk.neck.stream().findFirst().orElse(own.body.trunk.head);
        raise(
                own,
                List.of(new SkinParts.Appendage(neck, own.skin.head)),
                MOST_NOD,
                frame -> floorUnder(own, source, frame));
        if (!isCopy) {
            corrections.add(
                    new Footing(frames, own, source, kept.feet(), transfer.pairing.pairs::containsKey, this::show));
        }
        if (kept.hands()) {
            Hands hands = new Hands(
                    frames,
                    alignment,
                    new BodyShape(alignment.source, sourceSkin, transfer.source),
                    own,
                    source,
                    this::show);
            corrections.add(hands);
            misses.addAll(hands.misses());
        }
        IntToDoubleFunction floor = frame -> source.floors[frame];
        corrections.add(lift(own, isCopy ? frame -> Math.min(0, source.lowest(frame)) : floor, kept.hands()));
        raise(own, own.skin.appendages, MOST_SWING, floor);
        if (kept.hands()) {
            // The wrist does what it can, and then the prop turns in the grip.
            List<SkinParts.Appendage> wrists = own.skin.props.stream()
                    .map(prop -> new SkinParts.Appendage(transfer.targetHierarchy.owner(prop.joint()), prop.outline()))
                    .toList();
            raise(own, wrists, MOST_NOD, floor);
            raise(own, own.skin.props, MOST_SWING, floor);
        }
        if (transfer.targetHierarchy.rootBone != Tree.NONE) {
            corrections.add(new RootTravel(frames, transfer, alignment, this::show));
        }
        if (kept.feet() && !isCopy) {
            List<Miss> slides = Slides.measure(frames, own, source, this::show);
            slide = (float) slides.stream().mapToDouble(Miss::percent).max().orElse(Double.NaN) / 100;
            misses.addAll(slides);
        }
    }

    private void raise(BodyShape own, List<SkinParts.Appendage> parts, double most, IntToDoubleFunction floor) {
        corrections.addAll(Raising.of(frames, own, parts, most, floor, this::show));
    }

    /** Returns where the floor will be once the body, less its head, is as high over it as the source's. */
    private static double floorUnder(BodyShape own, SourceContacts source, int frame) {
        float given = Math.min(source.trunkHeight(frame), Math.min(source.heights[2][frame], source.heights[3][frame]));
        return Math.min(own.trunkHeight(), Math.min(own.limbHeight(2), own.limbHeight(3)))
                - source.goal(frame, given, 1)
                + source.floors[frame];
    }

    /** Lifts the whole body by whatever the limits of the joints have left under the floor. */
    private Correction lift(BodyShape own, IntToDoubleFunction floor, boolean withArms) {
        float[] depths = new float[frames.count()];
        for (int frame = 0; frame < depths.length; frame++) {
            show(frames.time(frame));
            float body = Math.min(
                    Math.min(own.trunkHeight(), own.headHeight()), Math.min(own.limbHeight(2), own.limbHeight(3)));
            float arms = withArms ? Math.min(own.limbHeight(0), own.limbHeight(1)) : Float.MAX_VALUE;
            depths[frame] = (float) Math.max(
                    0, floor.applyAsDouble(frame) - Math.min(body + SLACK * own.leg, arms + ARM_SLACK * own.leg));
        }
        float[] lifts = frames.envelope(depths, LIFT_SECONDS);
        return seconds -> own.pose.move(own.body.hips, new Vector3f(own.up).mul((float)
                        frames.at(seconds, frame -> lifts[frame])));
    }

    /** Returns how much farther than the source's a planted foot slides, as a share of the leg; NaN if feet were not planted. */
    public float slide() {
        return slide;
    }

    /** Returns the corrected clip, for the target's own skeleton. */
    public Clip bake() {
        Skeleton target = transfer.pairing.target.original;
        PoseRecorder recorder = new PoseRecorder(target);
        Pose dest = new Pose(target);
        for (float time : TransformKeys.frames(clip)) {
            show(time);
            recorder.record(time, transfer.finish(sampled, dest));
        }
        return new Clip(clip.name(), target, recorder.tracks(), clip.duration()).withAnnotationsOf(clip);
    }
}
