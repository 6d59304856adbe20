package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.skeleton.Skeleton;

class NestedMachineTest {
    private final Skeleton skeleton = Rigs.chain(3);

    /** They turn without end, so their fades need hemispheres tracked. */
    private final List<Clip> clips = IntStream.range(0, 4)
            .mapToObj(i -> new Performance(skeleton, i).spinning().withEvent("step " + i, 0.9))
            .toList();

    private final StateMachine inner = StateMachine.builder()
            .parameter("x", 0.25f)
            .trigger("go")
            .state("move", BlendSpace.along("x").with(clips.get(0), 0).with(clips.get(1), 1))
            .state("act", clips.get(2), Repeat.ONCE)
            .state("recover", clips.get(3), Repeat.ONCE)
            .transition(Transition.between("move", "act", 0.4).on("go"))
            .transition(Transition.between("act", "recover", 0.3).at(0.71).inertial())
            .transition(Transition.between("recover", "move", 0.5).at(0.63))
            .build();

    private static StateMachine around(Motion motion) {
        return StateMachine.builder().state("all", motion).build();
    }

    /** A game's motion that hands out the machine's instance as its own. */
    private final Motion wrapper = new Motion() {
        @Override
        public Skeleton skeleton() {
            return skeleton;
        }

        @Override
        public List<String> parameters() {
            return inner.parameters();
        }

        @Override
        public Instance newInstance(Context context) {
            return inner.newInstance(context);
        }
    };

    private final class Actor {
        final Animator animator = new Animator(skeleton);
        final RootMotion motion = animator.extractRootMotion(0);
        final Matrix4f world = new Matrix4f();
        final List<String> heard = new ArrayList<>();

        Actor(Motion played, double speed) {
            animator.setSpeed(speed).play(played).onEvent(event -> heard.add(event.name()));
        }

        void playBeat(long seed, int frames) {
            Random random = new Random(seed);
            if (random.nextInt(4) == 0) {
                animator.trigger("go");
            }
            animator.set("x", 0.1f * random.nextFloat());
            for (int frame = 0; frame < frames; frame++) {
                animator.update(0.2 / frames);
                motion.applyTo(world);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void itPlaysAsItDoesAloneAtAnyDepthAndFrameRate(double speed) {
        for (Motion nested : List.of(around(inner), around(around(inner)), wrapper)) {
            Actor alone = new Actor(inner, speed);
            Actor within = new Actor(nested, speed);
            assertThat(within.animator.parameter("x")).isEqualTo(0.25f);
            Random seeds = new Random(5);
            for (int beat = 0; beat < 100; beat++) {
                long seed = seeds.nextLong();
                alone.playBeat(seed, 12);
                within.playBeat(seed, 1 + beat % 5);
                assertThat(within.animator.clip()).isSameAs(alone.animator.clip());
                assertThat(within.animator.time()).isCloseTo(alone.animator.time(), within(1e-6));
                assertThat(Performance.angle(within.animator.pose(), alone.animator.pose()))
                        .isLessThan(1e-3);
            }
            assertThat(within.world.equals(alone.world, 1e-2f)).isTrue();
            assertThat(within.heard).hasSizeGreaterThan(10).containsExactlyInAnyOrderElementsOf(alone.heard);
        }
    }

    @Test
    void aReplayIsExactAndNothingIsAllocated() {
        Actor first = new Actor(around(around(inner)), 1);
        first.animator.trigger("go").update(0.8);
        Snapshot snapshot = first.animator.save(new Snapshot());
        Actor second = new Actor(clips.get(0), 1);
        second.animator.restore(snapshot);
        for (int beat = 0; beat < 20; beat++) {
            first.playBeat(beat, 3);
            second.playBeat(beat, 3);
            assertThat(second.animator.pose().modelMatrix(2, new Matrix4f()))
                    .isEqualTo(first.animator.pose().modelMatrix(2, new Matrix4f()));
        }
        Animator animator = first.animator.onEvent(null);
        Rigs.assertAllocatesNothing(() -> {
            animator.restore(snapshot).trigger("go").update(2);
            animator.pose();
        });
    }

    @Test
    void anOuterExitTimeIsThatOfTheInnerStateAndItRestartsEachTime() {
        StateMachine combo = StateMachine.builder()
                .state("first", clips.get(0), Repeat.ONCE)
                .state("second", clips.get(1), Repeat.ONCE)
                .transition(Transition.between("first", "second", 0).at(0.5))
                .build();
        Animator animator = new Animator(skeleton)
                .play(StateMachine.builder()
                        .state("combo", combo)
                        .state("rest", clips.get(2), Repeat.ONCE)
                        .transition(Transition.between("combo", "rest", 0).at(1))
                        .transition(Transition.between("rest", "combo", 0).at(1))
                        .build());
        animator.update(1.6);
        assertThat(animator.state()).isEqualTo("rest");
        assertThat(animator.time()).isCloseTo(0.1, within(1e-9));
        animator.update(1.2);
        assertThat(animator.clip()).isSameAs(clips.get(0));
        assertThat(animator.seek(0.4).time()).isEqualTo(0.4);
    }

    @Test
    void oneThatIsFadingOutLeavesTriggersToTheNext() {
        for (Motion nested : List.of(around(inner), around(around(inner)))) {
            Animator animator = new Animator(skeleton).play(nested).fade(clips.get(3), 1);
            animator.trigger("go").update(0.5);
            assertThat(animator.isTriggered("go")).isTrue();
        }
    }

    @Test
    void theOuterMachineHasTheFirstClaimOnATrigger() {
        for (Motion nested : List.of(inner, around(inner))) {
            Animator animator = new Animator(skeleton)
                    .play(StateMachine.builder()
                            .state("alive", nested)
                            .state("dead", clips.get(3))
                            .transition(Transition.fromAny("dead", 0.1).on("go").whenAbove("x", 0.5f))
                            .build());
            animator.set("x", 1).trigger("go").update(0.1);
            assertThat(animator.state()).isEqualTo("dead");
        }
    }

    @Test
    void aQueuedMotionTakesThePlaceOfAnExitTimeAtAnyDepth() {
        Clip queued = clips.get(0);
        for (Motion played : List.of(inner, around(inner), around(around(inner)), wrapper)) {
            Animator animator = new Animator(skeleton).play(played).trigger("go");
            animator.queue(queued, Repeat.LOOP, 0.1).update(0.9);
            assertThat(animator.motion()).isSameAs(queued);
            assertThat(animator.time()).isCloseTo(0.9 - 0.71, within(1e-9));
        }
    }

    @Test
    void aMachineOnlyLoops() {
        Animator animator = new Animator(skeleton);
        assertThatThrownBy(() -> animator.play(inner, Repeat.ONCE)).hasMessageContaining("must be played as LOOP");
        assertThatThrownBy(() -> animator.play(wrapper, Repeat.PING_PONG)).hasMessageContaining("not PING_PONG");
        assertThatThrownBy(() -> StateMachine.builder().state("a", inner, Repeat.ONCE))
                .hasMessageContaining("has no end");
    }
}
