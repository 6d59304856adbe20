package versor.play.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.play.BlendSpace;
import versor.play.PoseBlender;
import versor.play.Poses;
import versor.play.internal.events.BlendEventCursor;
import versor.play.internal.events.WindowCursor;
import versor.skeleton.Pose;

/** A blend space as it plays. Its cycle is that of its {@link SyncGroup}, which gives each clip a phase of its own. */
public final class BlendSpaceInstance implements BuiltInInstance, WindowCursor.Events {
    private final PlaybackInstance playback;
    private final Function<BlendSpace, BlendLayout> layouts;
    private final BlendEventCursor events = new BlendEventCursor();
    private BlendLayout layout;

    // These may be longer than the space needs.
    private ClipSampler[] samplers = {};
    private float[] weights = {};

    /** The fraction of the cycle at which each of the sync group's sections starts. */
    private double[] sectionStarts = {};

    private int clipCount;
    private double duration;
    private int heaviest;

    /** The last clip with events to have been the heaviest. */
    private int eventClip;

    /** {@code layouts} reads a space's layout, which is not public. */
    public BlendSpaceInstance(Motion.Context context, BlendSpace space, Function<BlendSpace, BlendLayout> layouts) {
        playback = PlaybackInstance.of(context);
        this.layouts = layouts;
        layout = layouts.apply(space);
        bind();
    }

    @Override
    public boolean reuseFor(Motion motion) {
        if (motion instanceof BlendSpace space) {
            layout = layouts.apply(space);
            bind();
        }
        return motion instanceof BlendSpace;
    }

    private void bind() {
        clipCount = layout.clips.size();
        int made = samplers.length;
        if (made < clipCount) {
            samplers = Arrays.copyOf(samplers, clipCount);
            weights = new float[clipCount];
        }
        for (int c = 0; c < clipCount; c++) {
            if (c < made) {
                samplers[c].setClip(layout.clips.get(c));
            } else {
                samplers[c] = new ClipSampler(playback.player(), layout.clips.get(c));
            }
        }
        int sections = layout.syncGroup.sections();
        sectionStarts = sectionStarts.length <= sections ? new double[sections + 1] : sectionStarts;
        events.reset(layout.eventNames);
    }

    @Override
    public void start() {
        int sections = layout.syncGroup.sections();
        for (int section = 0; section <= sections; section++) {
            sectionStarts[section] = (double) section / sections;
        }
        weigh();
        events.reset(layout.eventNames);
        eventClip = heaviest;
    }

    /** The sections change their shares of the cycle, so the playhead moves to keep each clip where it is. */
    @Override
    public void refresh() {
        SyncGroup group = layout.syncGroup;
        double phase = playback.phase();
        double section = group.sectionAt(phase, sectionStarts);
        weigh();
        if (group.sections() > 1) {
            playback.playhead().setPhase(Math.floor(phase) + group.at(section, sectionStarts));
        }
        if (heaviest != eventClip && !clip().events().isEmpty()) {
            events.changeClip(
                    samplers[eventClip].clip(),
                    phaseOf(eventClip, playback.phase()),
                    clip(),
                    phaseOf(heaviest, playback.phase()),
                    group.markers,
                    heaviest > eventClip);
            eventClip = heaviest;
        }
    }

    private void weigh() {
        List<String> parameters = layout.parameters;
        layout.weights(
                playback.parameter(parameters.get(0)),
                parameters.size() > 1 ? playback.parameter(parameters.get(1)) : 0,
                weights);
        duration = layout.syncGroup.pace(weights, sectionStarts);
        heaviest = 0;
        for (int c = 1; c < clipCount; c++) {
            heaviest = weights[c] > weights[heaviest] ? c : heaviest;
        }
    }

    private double phaseOf(int clip, double phase) {
        return layout.syncGroup.phaseOf(clip, phase, sectionStarts);
    }

    /** Markers may start a clip part of the way through, so that it loops even if the space does not. */
    private boolean clipsLoop() {
        return playback.loops() || layout.syncGroup.sections() > 1;
    }

    @Override
    public double duration() {
        return duration;
    }

    @Override
    public Clip clip() {
        return samplers[heaviest].clip();
    }

    @Override
    public double clipPhase(double phase) {
        return phaseOf(heaviest, phase);
    }

    @Override
    public double phaseAtClip(double clipPhase) {
        return layout.syncGroup.phaseAt(heaviest, clipPhase, sectionStarts);
    }

    @Override
    public void advance(double from, double to) {
        if (clip().windows().isEmpty() || !playback.isAudible()) {
            advanceEvents(from, to);
        } else {
            boolean forward = playback.isForward(from, to);
            WindowCursor.advance(
                    clip(), clipPhase(from), clipPhase(to), forward, clipsLoop(), playback.windows(), this);
        }
    }

    @Override
    public void advanceInClip(double from, double to) {
        advanceEvents(phaseAtClip(from), phaseAtClip(to));
    }

    @Override
    public float curve(String name, double phase, float fallback) {
        float sum = fallback;
        for (int c = 0; c < clipCount; c++) {
            if (weights[c] > 0) {
                sum += weights[c] * (samplers[c].curve(name, phaseOf(c, phase), clipsLoop(), fallback) - fallback);
            }
        }
        return sum;
    }

    private void advanceEvents(double from, double to) {
        // The cursor moves on even while a clip with no events is the heaviest.
        events.advance(
                clip(),
                phaseOf(eventClip, from),
                phaseOf(eventClip, to),
                playback.isForward(from, to),
                clipsLoop(),
                playback);
    }

    @Override
    public void sample(double phase, Pose dest) {
        int inputs = 0;
        int other = heaviest;
        for (int c = 0; c < clipCount; c++) {
            inputs += weights[c] > 0 ? 1 : 0;
            other = weights[c] > 0 && c != heaviest ? c : other;
        }
        if (inputs > 2) {
            blendMany(phase, dest);
        } else if (inputs == 2) {
            blendTwo(Math.min(heaviest, other), Math.max(heaviest, other), phase, dest);
        } else {
            sampleClip(heaviest, phase, dest);
        }
    }

    private void blendTwo(int first, int second, double phase, Pose dest) {
        sampleClip(first, phase, dest);
        Workspace workspace = Workspace.of(dest.skeleton());
        Pose sample = workspace.borrow();
        try {
            sampleClip(second, phase, sample);
            Poses.mix(dest, sample, weights[second] / (weights[first] + weights[second]));
        } finally {
            workspace.giveBack();
        }
    }

    private void blendMany(double phase, Pose dest) {
        PoseBlender blender = Workspace.of(dest.skeleton()).blender;
        for (int c = 0; c < clipCount; c++) {
            if (weights[c] > 0) {
                sampleClip(c, phase, dest);
                blender.add(dest, weights[c]);
            }
        }
        blender.blend(dest);
    }

    private void sampleClip(int clip, double phase, Pose dest) {
        samplers[clip].sample(phaseOf(clip, phase), clipsLoop(), dest);
    }

    @Override
    public void travel(double from, double to, Motion.Travel dest) {
        for (int c = 0; c < clipCount; c++) {
            if (weights[c] > 0 && samplers[c].moves()) {
                samplers[c].travel(phaseOf(c, from), phaseOf(c, to), clipsLoop(), weights[c], dest);
            }
        }
    }

    @Override
    public boolean forEachClip(double phase, ClipSink dest) {
        for (int c = 0; c < clipCount; c++) {
            if (weights[c] > 0) {
                dest.add(samplers[c].clip(), weights[c], ClipSampler.fraction(phaseOf(c, phase), clipsLoop()));
            }
        }
        return true;
    }

    /** Straight paths add up exactly, while a blend of turning ones curves. */
    @Override
    public boolean travelsExactly() {
        for (int c = 0; c < clipCount; c++) {
            if (weights[c] > 0 && weights[c] < 1 && samplers[c].turns()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean addBounds(List<RotationBounds> dest) {
        for (int c = 0; c < clipCount; c++) {
            dest.add(samplers[c].bounds());
        }
        return true;
    }

    @Override
    public void transfer(Motion.Archive archive) {
        for (int c = 0; c < clipCount; c++) {
            weights[c] = archive.transfer(weights[c]);
        }
        for (int section = 0; section <= layout.syncGroup.sections(); section++) {
            sectionStarts[section] = archive.transfer(sectionStarts[section]);
        }
        duration = archive.transfer(duration);
        heaviest = archive.transfer(heaviest);
        eventClip = archive.transfer(eventClip);
        events.transfer(archive);
    }
}
