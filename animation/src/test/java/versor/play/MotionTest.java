package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.Motion;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** A game's own motion gets all that a clip does. */
class MotionTest {
    private final Skeleton skeleton = Rigs.chain(2);
    private final Clip still = Rigs.clip(skeleton, Rigs.spin(1, 1, 0, 0));

    /** Turns joint 1 by 40° in a cycle of two seconds, while it walks 3 m and turns by its parameter in radians. */
    private class Stroll implements Motion {
        int instances;

        @Override
        public Skeleton skeleton() {
            return skeleton;
        }

        @Override
        public List<String> parameters() {
            return List.of("turn");
        }

        @Override
        public Instance newInstance(Context context) {
            instances++;
            return new Strolling(context);
        }

        @Override
        public String toString() {
            return "The stroll";
        }
    }

    private class Strolling implements Motion.Instance {
        final Motion.Context context;
        final ClipEvent lap = new ClipEvent("lap", 0);
        final Vector3f place = new Vector3f();
        final Quaternionf rotation = new Quaternionf();

        /** State of its own, which shows as joint 0's height. */
        double turned;

        Strolling(Motion.Context context) {
            this.context = context;
        }

        @Override
        public double duration() {
            return 2;
        }

        @Override
        public void start() {
            turned = 0;
        }

        @Override
        public void sample(double phase, Pose dest) {
            dest.reset().setTranslation(0, place.set(0, turned, 0));
            dest.setRotation(1, rotation.rotationZ((float) Math.toRadians(40 * phase)));
        }

        @Override
        public void travel(double from, double to, Motion.Travel dest) {
            dest.add(0, 3 * (to - from), context.parameter("turn") * (to - from));
        }

        @Override
        public void advance(double from, double to) {
            turned += context.parameter("turn") * (to - from);
            if (Math.floor(to + 1e-9) > Math.floor(from + 1e-9)) {
                context.emit(lap, still);
            }
        }

        @Override
        public void transfer(Motion.Archive archive) {
            turned = archive.transfer(turned);
        }
    }

    private Motion made(Function<Motion.Context, Motion.Instance> factory) {
        return new Stroll() {
            @Override
            public Instance newInstance(Context context) {
                return factory.apply(context);
            }
        };
    }

    private static double degrees(Animator animator) {
        return Rigs.degrees(animator.pose(), 1);
    }

    @Test
    void itIsPlayedSoughtAndRepeatedLikeAClip() {
        Stroll stroll = new Stroll();
        Animator animator = new Animator(skeleton).play(stroll).setSpeed(2);
        animator.update(0.5);
        assertThat(degrees(animator)).isCloseTo(20, within(1e-4));
        assertThat(animator.motion()).isSameAs(stroll);
        assertThat(animator.clip()).isNull();
        assertThat(degrees(animator.seek(0.5))).isCloseTo(10, within(1e-4));
        animator.play(stroll, Repeat.PING_PONG).update(1.25);
        assertThat(degrees(animator)).isCloseTo(30, within(1e-4));
        animator.play(stroll, Repeat.ONCE).update(7);
        assertThat(degrees(animator)).isCloseTo(40, within(1e-4));
        assertThat(animator.isFinished()).isTrue();
        assertThat(animator.stop(0).motion()).isNull();
    }

    @Test
    void itIsFadedQueuedLayeredAndAState() {
        // Each way has played 0.5 s of it at half weight, and half of 10° is 5°.
        Animator faded = new Animator(skeleton).play(still).fade(new Stroll(), 1);
        Animator queued = new Animator(skeleton).play(still).queue(new Stroll(), Repeat.LOOP, 1);
        Animator layered = new Animator(skeleton).play(still);
        layered.addLayer(JointMask.branch(skeleton, 1)).setWeight(0.5f).play(new Stroll());
        Animator inState = new Animator(skeleton)
                .play(StateMachine.builder()
                        .state("stand", still)
                        .state("stroll", new Stroll())
                        .transition(Transition.between("stand", "stroll", 1).whenAbove("turn", 1))
                        .build())
                .set("turn", 2);
        for (Animator animator : List.of(faded, queued, layered, inState)) {
            animator.update(0.5);
            assertThat(degrees(animator)).isCloseTo(5, within(1e-4));
        }
    }

    @Test
    void anInertialFadeStartsFromItsPoseAndVelocity() {
        Animator animator = new Animator(skeleton).play(new Stroll());
        animator.update(1);
        animator.setInertial(true).fade(still, 0.5).update(0.1);
        // The cubic from 20° at 20°/s to rest, a fifth of the way through.
        assertThat(degrees(animator)).isCloseTo(20 * (1 - 0.04 * 2.6) + 20 * 0.5 * 0.2 * 0.64, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 144})
    void itsRootMotionFollowsTheArcAndFadesWithIt(int rate) {
        Animator animator = new Animator(skeleton).play(new Stroll()).set("turn", (float) Math.PI);
        RootMotion motion = animator.extractRootMotion(0);
        Matrix4f world = new Matrix4f();
        Runnable second = () -> IntStream.range(0, rate).forEach(frame -> {
            animator.update(1.0 / rate);
            motion.applyTo(world);
        });
        second.run();
        // A quarter of a circle whose half is 3 m long.
        double radius = 3 / Math.PI;
        Rigs.assertNear(world.getTranslation(new Vector3f()), radius, 0, radius);
        animator.set("turn", 0).update(1e-12);
        animator.fade(still, 1);
        second.run();
        Rigs.assertNear(world.getTranslation(new Vector3f()), radius + 0.75, 0, radius);
    }

    @Test
    void itsEventsAreHeardUntilItFadesOut() {
        List<String> heard = new ArrayList<>();
        Animator animator = new Animator(skeleton).play(new Stroll()).onEvent(event -> heard.add(event.name()));
        animator.update(3.9);
        animator.fade(still, 1).update(0.5);
        assertThat(heard).containsExactly("lap");
    }

    @Test
    void aSnapshotHoldsItsStateEvenForAnotherAnimator() {
        Animator animator = new Animator(skeleton).play(new Stroll()).set("turn", 4);
        animator.update(0.5);
        Snapshot snapshot = animator.fade(still, 1).save(new Snapshot());
        animator.update(5);
        for (Animator restored : List.of(animator, new Animator(skeleton))) {
            restored.restore(snapshot).update(0.5);
            assertThat(restored.pose().translation(0, new Vector3f()).y).isEqualTo(2 * 0.5f);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 60})
    void itsChoicesComeAtTheirOwnTimes(int rate) {
        List<Double> choices = new ArrayList<>();
        Animator animator = new Animator(skeleton).setSpeed(2).play(made(context -> new Strolling(context) {
            @Override
            public double decide() {
                double left = 0.3 * (choices.size() + 1) - context.phase();
                if (left < 1e-9) {
                    choices.add(context.phase());
                    left += 0.3;
                }
                return left * duration();
            }
        }));
        IntStream.range(0, rate).forEach(frame -> animator.update(1.0 / rate));
        assertThat(choices.stream().mapToDouble(phase -> phase).toArray())
                .containsExactly(new double[] {0.3, 0.6, 0.9}, within(1e-9));
    }

    /** Plays its clips in turn, one in each cycle. */
    private record InTurn(Skeleton skeleton, List<Clip> clips) implements Motion {
        @Override
        public Instance newInstance(Context context) {
            List<Instance> parts =
                    clips.stream().map(clip -> context.instanceOf(clip, false)).toList();
            return new Instance() {
                int cycle;

                Instance part() {
                    return parts.get(Math.floorMod(cycle, parts.size()));
                }

                @Override
                public double duration() {
                    return part().duration();
                }

                @Override
                public double decide() {
                    if (context.phase() > cycle + 1 - 1e-9) {
                        cycle++;
                        part().start();
                    }
                    return (cycle + 1 - context.phase()) * duration();
                }

                @Override
                public void advance(double from, double to) {
                    part().advance(from - cycle, to - cycle);
                }

                @Override
                public void sample(double phase, Pose dest) {
                    part().sample(phase - cycle, dest);
                }
            };
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 144})
    void clipsInTurnKeepTheirOwnLengthsAndEvents(int rate) {
        Clip brief = Rigs.clip(skeleton, Rigs.spin(1, 0.7f, 0, 70)).withEvent("brief", 0);
        Clip slow = Rigs.clip(skeleton, Rigs.spin(1, 2, 70, 0)).withEvent("slow", 0);
        List<String> heard = new ArrayList<>();
        Animator animator = new Animator(skeleton).play(new InTurn(skeleton, List.of(brief, slow)));
        animator.onEvent(event -> heard.add(event.name()));
        IntStream.range(0, 6 * rate).forEach(frame -> animator.update(1.0 / rate));
        assertThat(heard).containsExactly("brief", "slow", "brief", "slow", "brief");
        assertThat(degrees(animator)).isCloseTo(60, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClipWithinItLoopsOrHoldsInPoseEventsAndTravelAlike(boolean loops) {
        Clip walk = Rigs.clip(
                        skeleton, Rigs.spin(1, 1, 0, 40), Rigs.linear(Channel.TRANSLATION, 0, 1, 0, 0, 0, 0, 0, 1))
                .withEvent("step", 0.5);
        Motion thrice = made(context -> new Strolling(context) {
            final Motion.Instance part = context.instanceOf(walk, loops);

            @Override
            public void advance(double from, double to) {
                part.advance(3 * from, 3 * to);
            }

            @Override
            public void sample(double phase, Pose dest) {
                part.sample(3 * phase, dest);
            }

            @Override
            public void travel(double from, double to, Motion.Travel dest) {
                part.travel(3 * from, 3 * to, dest);
            }
        });
        for (Repeat repeat : Repeat.values()) {
            List<ClipEvent> heard = new ArrayList<>();
            Animator animator = new Animator(skeleton).play(thrice, repeat).onEvent(heard::add);
            RootMotion motion = animator.extractRootMotion(0);
            animator.update(2 * 2.75 / 3);
            assertThat(heard).hasSize(loops ? 3 : 1);
            assertThat(degrees(animator)).isCloseTo(loops ? 30 : 40, within(1e-3));
            Rigs.assertNear(motion.translation(new Vector3f()), 0, 0, loops ? 2.75 : 1);
        }
    }

    @Test
    void itsInstancesAreUsedAgain() {
        Stroll stroll = new Stroll();
        Animator animator = new Animator(skeleton);
        animator.extractRootMotion(0);
        Snapshot snapshot = new Snapshot();
        Rigs.assertAllocatesNothing(() -> {
            animator.fade(stroll, 0.2).update(0.3);
            animator.save(snapshot);
            animator.fade(still, 0.2).update(0.3);
            animator.restore(snapshot).pose();
        });
        assertThat(stroll.instances).isEqualTo(2);
    }

    @Test
    void oneThatFailsToStartLeavesTheRestPlaying() {
        Animator animator = new Animator(skeleton).play(new Stroll()).queue(still, Repeat.LOOP, 0);
        assertThatThrownBy(() -> animator.fade(lasting(() -> Double.NaN), 1))
                .hasMessage("The duration of The stroll must be finite and not negative, but is NaN");
        animator.update(1);
        assertThat(degrees(animator)).isCloseTo(20, within(1e-4));
        animator.update(1.5);
        assertThat(animator.clip()).isSameAs(still);
    }

    private Motion lasting(DoubleSupplier seconds) {
        return made(context -> new Strolling(context) {
            @Override
            public double duration() {
                return seconds.getAsDouble();
            }
        });
    }

    @Test
    void itsMistakesAreNamed() {
        assertThatThrownBy(() -> new Animator(Rigs.chain(5)).play(new Stroll()))
                .hasMessageContaining("The stroll animates another skeleton");
        assertThatThrownBy(() -> new Animator(skeleton).play(made(context -> new Strolling(context) {
                    @Override
                    public void start() {
                        turned = context.parameter("tern");
                    }
                })))
                .hasMessageContaining("\"tern\"; nearest: \"turn\"");
        Animator lost = new Animator(skeleton).play(made(context -> new Strolling(context) {
            @Override
            public void travel(double from, double to, Motion.Travel dest) {
                dest.add(0, Double.NaN, 0);
            }
        }));
        lost.extractRootMotion(0);
        assertThatThrownBy(() -> lost.update(0.1)).hasMessageContaining("root motion of The stroll must be finite");
        Animator stuck = new Animator(skeleton).play(made(context -> new Strolling(context) {
            @Override
            public double decide() {
                return 0;
            }
        }));
        assertThatThrownBy(() -> stuck.update(0.1)).hasMessageContaining("must be positive");
    }
}
