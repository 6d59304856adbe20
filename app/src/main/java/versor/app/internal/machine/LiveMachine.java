package versor.app.internal.machine;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import versor.app.internal.viewer.Recipe;
import versor.model.Model;
import versor.model.ModelException;
import versor.model.Models;
import versor.model.internal.MachineReader;
import versor.model.internal.machine.MachineFile;
import versor.play.Animator;
import versor.play.MotionWeight;
import versor.play.Player;
import versor.play.RootMotion;

/** A character that plays a state-machine file, and goes on from where it is whenever the file is saved. */
final class LiveMachine {
    private static final int RECENT_LINES = 7;

    final Model model;
    final Path path;

    /** The character's model-to-world matrix, which root motion moves. */
    final Matrix4f toWorld = new Matrix4f();

    /** What the listeners have heard, newest last. */
    final Deque<String> recent = new ArrayDeque<>();

    /** The values that the user has set. Other parameters follow the file. */
    private final Map<String, Float> chosen = new HashMap<>();

    private MachineFile file;
    private Animator animator;
    private @Nullable RootMotion rootMotion;
    private List<Long> stamp;
    private int reloads;

    // Why the file could not be read, and why the last update failed. Each is empty if all went well.
    private String fileFault = "";
    private String updateFault = "";

    /** Fails as {@link Models#loadStateMachine} does. */
    LiveMachine(Model model, Path path) {
        this.model = model;
        this.path = path;
        stamp = Recipe.stampOf(path);
        file = MachineReader.load(path, null, model);
        animator = start(file);
    }

    private Animator start(MachineFile read) {
        Animator made = new Animator(model.skeleton())
                .onEnter((state, source) -> note("entered " + state))
                .onEvent(event -> note(event.name()))
                .onWindowStart((window, source) -> note(window.name() + " opened"))
                .onWindowEnd((window, source) -> note(window.name() + " closed"))
                .play(read.machine());
        OptionalInt joint = TravellingJoint.of(model, read.clips());
        rootMotion = joint.isPresent() ? made.extractRootMotion(joint.getAsInt()) : null;
        return made;
    }

    private void note(String line) {
        recent.addLast(line);
        if (recent.size() > RECENT_LINES) {
            recent.removeFirst();
        }
    }

    MachineFile file() {
        return file;
    }

    Animator animator() {
        return animator;
    }

    /** Returns the animator for the empty name, and otherwise a layer. */
    Player<?> player(String name) {
        return name.isEmpty() ? animator : animator.layer(name);
    }

    String fault() {
        return fileFault.isEmpty() ? updateFault : fileFault;
    }

    int reloads() {
        return reloads;
    }

    /** Returns the value that a parameter has been set to, which a damped one may not have reached. */
    float target(String parameter) {
        return chosen.getOrDefault(parameter, animator.parameter(parameter));
    }

    void set(String parameter, float value) {
        chosen.put(parameter, value);
        animator.set(parameter, value);
    }

    void update(double seconds) {
        try {
            animator.update(seconds);
            updateFault = "";
        } catch (IllegalStateException circle) {
            updateFault = String.valueOf(circle.getMessage());
            return;
        }
        if (rootMotion != null) {
            rootMotion.applyTo(toWorld);
        }
    }

    /** Reads the file again if it has been saved. After a mistake, the last machine that was right plays on. */
    void reloadIfSaved() {
        List<Long> now = Recipe.stampOf(path);
        if (now.equals(stamp)) {
            return;
        }
        stamp = now;
        try {
            takeOver(MachineReader.load(path, null, model));
            fileFault = "";
            reloads++;
        } catch (ModelException mistake) {
            fileFault = String.valueOf(mistake.getMessage());
        }
    }

    private void takeOver(MachineFile read) {
        Animator old = animator;
        List<String> oldLayers = file.machine().layers();
        List<String> oldTriggers = file.machine().triggers();
        file = read;
        animator = start(read);
        chosen.keySet().retainAll(read.machine().parameters());
        for (MachineFile.Parameter parameter : read.parameters()) {
            String name = parameter.name();
            if (chosen.containsKey(name)) {
                animator.setDamping(name, 0).set(name, old.parameter(name)).setDamping(name, parameter.halfLife());
                animator.set(name, target(name));
            }
        }
        read.machine().triggers().stream()
                .filter(trigger -> oldTriggers.contains(trigger) && old.isTriggered(trigger))
                .forEach(animator::trigger);
        for (MachineFile.Outline outline : read.outlines()) {
            if (outline.name().isEmpty() || oldLayers.contains(outline.name())) {
                resume(outline.name().isEmpty() ? old : old.layer(outline.name()), outline, player(outline.name()));
            }
        }
        // Finding the old states again is no news.
        List<String> heard = List.copyOf(recent);
        update(0);
        recent.clear();
        recent.addAll(heard);
    }

    /** Enters as much of the old path of states as still exists, and if all of it does, goes to the same time. */
    private static void resume(Player<?> old, MachineFile.Outline outline, Player<?> next) {
        List<MotionWeight> playing = old.weights();
        List<String> states = playing.get(playing.size() - 1).states();
        int kept = 0;
        for (Optional<MachineFile.Outline> at = Optional.of(outline); kept < states.size(); kept++) {
            String name = states.get(kept);
            at = at.orElseThrow().states().stream()
                    .filter(state -> state.name().equals(name))
                    .findFirst();
            if (at.isEmpty()) {
                break;
            }
        }
        if (kept > 0) {
            next.enter(states.subList(0, kept), 0);
        }
        if (kept == states.size()) {
            next.seek(old.time());
        }
    }
}
