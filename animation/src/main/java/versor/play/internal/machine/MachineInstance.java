package versor.play.internal.machine;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.Motion;
import versor.play.internal.events.Notice;
import versor.play.internal.fade.CheckClock;
import versor.play.internal.fade.FadeCause;
import versor.play.internal.fade.Mixer;
import versor.play.internal.motion.NestedMachine;
import versor.play.internal.motion.Parameters;
import versor.play.internal.motion.PlaybackInstance;
import versor.play.internal.motion.PlayerContext;
import versor.play.internal.motion.WeightSink;
import versor.play.internal.motion.Workspace;
import versor.play.internal.root.GroundMove;
import versor.play.internal.root.RootSetup;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * A state machine that plays inside another motion, with a mixer of its own. Its cycle lasts a second, so its phases are the
 * seconds that its parent has played, and these drive its fades as well as its states.
 */
public final class MachineInstance implements NestedMachine, PlayerContext {
    private final PlaybackInstance playback;
    private final PlayerContext parent;
    private final MachineGraph graph;
    private final Mixer mixer;
    private final MachineRun run;
    private final CheckClock checks = new CheckClock();
    private final GroundMove move = new GroundMove();
    private boolean starting;

    public MachineInstance(Motion.Context context, MachineGraph graph) {
        playback = PlaybackInstance.of(context);
        parent = playback.player();
        this.graph = graph;
        mixer = new Mixer(this);
        run = new MachineRun(this, mixer, graph);
        playback.states().adopt(this);
    }

    @Override
    public double duration() {
        return 1;
    }

    @Override
    public void start() {
        MachineGraph.requireLoop(playback.playhead().repeat());
        graph.declareIn(parameters());
        playback.readParameters();
        starting = true;
        run.start(graph, 0, false, FadeCause.GAME);
        starting = false;
    }

    /** Goes to a state at once, just after this machine has started, and returns what plays it. */
    public PlaybackInstance cutTo(int state) {
        if (state > 0) {
            starting = true;
            run.enter(state, 0, false, FadeCause.GAME);
            starting = false;
        }
        return mixer.current();
    }

    @Override
    public void refresh() {
        mixer.current().refresh();
    }

    @Override
    public double decide() {
        // A machine that is on its way out must not use up the triggers of the one that follows.
        double untilNext = playback.isFadingOut() ? Double.POSITIVE_INFINITY : run.follow(false);
        untilNext = Math.min(untilNext, mixer.decide());
        mixer.measureInertialTargets();
        if (mixer.count() == 1) {
            return untilNext;
        }
        if (checks.isDue()) {
            updateUnkeyedValues();
            Workspace workspace = Workspace.of(skeleton());
            try {
                mixer.evaluate(0, true, workspace.borrow());
            } finally {
                workspace.giveBack();
            }
            checks.restart(checkInterval());
        }
        return Math.min(untilNext, checks.secondsLeft());
    }

    @Override
    public void advance(double from, double to) {
        mixer.advance(Math.abs(to - from));
        checks.advance(Math.abs(to - from));
    }

    @Override
    public void sample(double phase, Pose dest) {
        mixer.sample(ahead(phase), dest);
    }

    @Override
    public void travel(double from, double to, Motion.Travel dest) {
        mixer.travel(ahead(from), ahead(to), 1, move.clear());
        dest.add(move.x, move.z, move.yaw);
        dest.rise(move.y);
    }

    private double ahead(double phase) {
        return speed() * (phase - playback.phase());
    }

    @Override
    public boolean travelsExactly() {
        return mixer.travelsExactly();
    }

    @Override
    public PlaybackInstance currentState() {
        return mixer.current();
    }

    @Override
    public float presence(double phase) {
        return mixer.presence(ahead(phase));
    }

    @Override
    public void forEachState(WeightSink dest) {
        mixer.forEachInput(dest);
    }

    @Override
    public float curve(String name, double phase, float fallback) {
        return mixer.curve(name, fallback);
    }

    @Override
    public boolean isFading() {
        return mixer.isFading();
    }

    @Override
    public double checkInterval() {
        return mixer.checkInterval();
    }

    @Override
    public void closeWindows() {
        mixer.closeWindows();
    }

    @Override
    public boolean isOpen(String window) {
        return mixer.isOpen(window);
    }

    @Override
    public boolean followToExitTime() {
        return run.follow(true) == 0;
    }

    @Override
    public void seekInState(double seconds) {
        mixer.seek(seconds);
    }

    @Override
    public void transfer(Motion.Archive archive) {
        StateBuffer buffer = StateBuffer.of(archive);
        mixer.transfer(buffer);
        run.transfer(buffer, graph);
        checks.transfer(buffer);
    }

    @Override
    public Skeleton skeleton() {
        return parent.skeleton();
    }

    @Override
    public double speed() {
        return playback.speed() >= 0 ? 1 : -1;
    }

    @Override
    public Parameters parameters() {
        return parent.parameters();
    }

    @Override
    public float parameter(String name) {
        return playback.parameter(name);
    }

    @Override
    public @Nullable RootSetup root() {
        return parent.root();
    }

    @Override
    public @Nullable BitSet mask() {
        return parent.mask();
    }

    @Override
    public @Nullable Pose unkeyedValues() {
        return parent.unkeyedValues();
    }

    @Override
    public void updateUnkeyedValues() {
        parent.updateUnkeyedValues();
    }

    @Override
    public boolean isAudible() {
        return playback.isAudible();
    }

    @Override
    public boolean restIsPose() {
        return parent.restIsPose();
    }

    /** Its first state is announced as the parent enters the machine, after the parent's own. */
    @Override
    public void announce(Notice notice, Object subject) {
        if (!starting || playback.states().isEntered()) {
            parent.announce(notice, subject);
        }
    }

    @Override
    public boolean isFadingOut() {
        return playback.isFadingOut();
    }

    @Override
    public int pendingEvents() {
        return parent.pendingEvents();
    }

    @Override
    public boolean wantsEvents() {
        return playback.wantsEvents();
    }

    @Override
    public void emit(ClipEvent event, Clip clip) {
        playback.emit(event, clip);
    }

    @Override
    public void blendChanged(boolean cut) {
        checks.request();
        // The first state begins with a cut that nobody sees, since the parent may be fading this machine in.
        if (!starting) {
            parent.blendChanged(cut);
        }
    }
}
