package versor.samples.internal.characters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.ClipWindow;
import versor.model.Model;
import versor.play.Animator;
import versor.play.BlendSpace;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;
import versor.skin.SkinnedMesh;
import versor.skin.Skinner;

class CharactersTest {
    private static final Model SCOUT = Bundled.load(Bundled.SCOUT);
    private static final Skinner SKINNER = new Skinner(SCOUT.parts().get(0).geometry());
    private static final float[] REST_SKIN =
            SKINNER.positions(new Pose(SCOUT.skeleton())).clone();

    /** Half the interval between the closest keys, so that poses between keys are checked too. */
    private static final double TICK = 1 / 120.0;

    private static Pose pose(String clip, double time) {
        return SCOUT.clip(clip).sample(time, new Pose(SCOUT.skeleton()));
    }

    private static Vector3f position(String clip, double time, String joint) {
        return position(pose(clip, time), joint);
    }

    private static Vector3f position(Pose pose, String joint) {
        return pose.modelPosition(SCOUT.skeleton().joint(joint), new Vector3f());
    }

    /** Returns the degrees from +Z towards +X that a joint faces. */
    private static double yaw(Pose pose, String joint) {
        Vector3f facing = pose.modelRotation(SCOUT.skeleton().joint(joint), new Quaternionf())
                .transform(new Vector3f(0, 0, 1));
        return Math.toDegrees(Math.atan2(facing.x, facing.z));
    }

    private static double[] times(double from, double to) {
        return DoubleStream.iterate(from, time -> time <= to + 1e-6, time -> time + TICK)
                .toArray();
    }

    private static double[] times(String clip) {
        return times(0, SCOUT.clip(clip).duration());
    }

    /** Returns where the skin of the boots is, up to the ankles. */
    private static List<Vector3f> boots(Pose pose) {
        float[] posed = SKINNER.positions(pose);
        List<Vector3f> points = new ArrayList<>();
        for (int i = 0; i < REST_SKIN.length; i += 3) {
            if (REST_SKIN[i + 1] < 0.1) {
                points.add(new Vector3f(posed[i], posed[i + 1], posed[i + 2]));
            }
        }
        return points;
    }

    private static double lowest(Pose pose) {
        return boots(pose).stream().mapToDouble(point -> point.y).min().orElseThrow();
    }

    private static void assertSamePoseOverRoot(Pose actual, Pose expected) {
        // The mesh's own node is not under the root.
        for (String joint : SCOUT.skeleton().jointNames().stream()
                .filter(name -> !name.equals("scout"))
                .toList()) {
            assertThat(position(actual, joint)
                            .sub(position(actual, "root"))
                            .distance(position(expected, joint).sub(position(expected, "root"))))
                    .as(joint)
                    .isLessThan(1e-3f);
        }
    }

    @Test
    void bundledFilesAreWhatTheGeneratorMakes() {
        Generator.characters().forEach((name, made) -> {
            Model bundled = Bundled.load(name);
            assertThat(bundled.clips())
                    .extracting(Clip::name)
                    .isEqualTo(made.clips().stream().map(Clip::name).toList());
            for (Clip clip : made.clips()) {
                assertThat(vertices(bundled, clip.name())).containsExactly(vertices(made, clip.name()), within(1e-4f));
            }
        });
    }

    private static float[] vertices(Model model, String clip) {
        return new Skinner(model.parts().get(0).geometry())
                .positions(model.clip(clip).sample(0.41, new Pose(model.skeleton())));
    }

    @Test
    void theHumanoidHasOneSmoothSkinAndAFace() {
        SkinnedMesh body = SCOUT.parts().get(0).geometry();
        assertThat(SCOUT.parts()).hasSize(1);
        assertThat(body.skin().size()).isGreaterThanOrEqualTo(20);
        assertThat(body.mesh().influences().mostPerVertex()).isEqualTo(4);
        assertThat(SCOUT.skeleton().morphNames()).containsExactly("blink", "smile");
    }

    @ParameterizedTest
    @ValueSource(strings = {"idle", "walk", "run", "jump", "wave", "tumble", "aim"})
    void clipsEndWhereTheyStart(String clip) {
        for (String joint : SCOUT.skeleton().jointNames()) {
            assertThat(position(clip, 0, joint).distance(position(clip, 99, joint)))
                    .as(joint)
                    .isLessThan(1e-3f);
        }
    }

    @ParameterizedTest
    @CsvSource({"walk_forward, 0.14, 0.5", "run_forward, 0.067, 0.166"})
    void aPlantedFootDoesNotSlide(String clip, double from, double to) {
        assertThat(position(clip, from, "toe.L").distance(position(clip, to, "toe.L")))
                .isLessThan(0.012f);
    }

    @ParameterizedTest
    @CsvSource({
        "jab, toe.L, 0, 0.06",
        "jab, toe.L, 0.2, 0.6",
        "jab, toe.R, 0, 0.25",
        "jab, toe.R, 0.4, 0.6",
        "cross, toe.L, 0.24, 0.7",
        "cross, toe.R, 0, 0.35",
        "cross, toe.R, 0.5, 0.7",
        "kick, toe.L, 0.19, 0.95",
        "kick, toe.R, 0, 0.16",
        "kick, toe.R, 0.75, 0.95",
        "strafe_left, toe.L, 0.09, 0.41",
        "strafe_left, toe.R, 0.35, 0.7",
        "strafe_right, toe.L, 0, 0.41",
        "strafe_right, toe.R, 0.44, 0.7",
        "walk_backward, toe.L, 0, 0.32",
        "walk_backward, toe.R, 0.35, 0.66",
        "vault, toe.L, 0, 0.35",
        "vault, toe.R, 0, 0.35",
        "vault, toe.L, 0.85, 1.35",
        "vault, toe.R, 0.85, 1.35",
        "aim, toe.L, 0, 3"
    })
    void theBallOfAPlantedFootStaysPut(String clip, String toe, double from, double to) {
        Vector3f planted = position(clip, from, toe);
        for (double time : times(from, to)) {
            assertThat(position(clip, time, toe).distance(planted))
                    .as("at %.3f s", time)
                    .isLessThan(0.008f);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jab", "cross", "kick", "strafe_left", "strafe_right", "walk_backward", "vault"})
    void bootsStayAboveTheFloor(String clip) {
        for (double time : times(clip)) {
            assertThat(lowest(pose(clip, time))).as("at %.3f s", time).isGreaterThan(-0.006);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jab", "cross", "kick"})
    void aHitStartsAndEndsInTheGuard(String hit) {
        assertSamePoseOverRoot(pose(hit, 0), pose("jab", 0));
        assertSamePoseOverRoot(pose(hit, SCOUT.clip(hit).duration()), pose("jab", 0));
    }

    @ParameterizedTest
    @CsvSource({"jab, hand.L", "cross, hand.R", "kick, foot.R"})
    void aHitReachesOutWhileActiveAndIsBackInTimeToChain(String hit, String limb) {
        List<ClipWindow> windows = SCOUT.clip(hit).windows();
        assertThat(windows).extracting(ClipWindow::name).containsExactly("hit", "chain");
        for (double time : times(windows.get(0).start(), windows.get(0).end())) {
            Vector3f striker = position(hit, time, limb);
            assertThat(striker.z).as("at %.3f s", time).isGreaterThan(0.55f);
            assertThat(striker.x).as("at %.3f s", time).isBetween(-0.15f, 0.15f);
        }
        for (double time : times(windows.get(1).start(), windows.get(1).end())) {
            Vector3f root = position(hit, time, "root");
            for (String joint : List.of("hand.L", "hand.R", "toe.L", "toe.R")) {
                assertThat(position(hit, time, joint).sub(root).distance(position("jab", 0, joint)))
                        .as("%s at %.3f s", joint, time)
                        .isLessThan(joint.startsWith("toe") ? 0.03f : 0.15f);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"strafe_left, 1, 0, 50", "strafe_right, -1, 0, -50", "walk_backward, 0, -1, 0"})
    void aStrafeLoopsAtWalkingSpeedInStepWithTheWalk(String name, float x, float z, double hipsYaw) {
        Clip clip = SCOUT.clip(name);
        assertSamePoseOverRoot(pose(name, clip.duration()), pose(name, 0));
        assertThat(clip.events()).extracting(ClipEvent::name).containsExactly("left foot", "right foot");
        assertThat(clip.events().get(1).time()).isCloseTo(clip.duration() / 2, within(1e-6));
        for (double time : times(name)) {
            Pose pose = pose(name, time);
            assertThat(position(pose, "root").distance(new Vector3f(x, 0, z).mul((float) time)))
                    .isLessThan(1e-4f);
            assertThat(yaw(pose, "root")).isZero();
            assertThat(yaw(pose, "hips")).isCloseTo(hipsYaw, within(6.0));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "-1, 0", "0, -1", "0.5, 0.5", "-0.5, 0.5", "0.5, -0.5", "-0.5, -0.5"})
    void theLegsPassEachOtherInEveryDirection(float x, float z) {
        Animator animator = new Animator(SCOUT.skeleton())
                .play(BlendSpace.across("x", "z")
                        .with(SCOUT.clip("walk_forward"), 0, 1)
                        .with(SCOUT.clip("walk_backward"), 0, -1)
                        .with(SCOUT.clip("strafe_left"), 1, 0)
                        .with(SCOUT.clip("strafe_right"), -1, 0)
                        .with(SCOUT.clip("idle"), 0, 0)
                        .inStep("left foot", "right foot"))
                .set("x", x)
                .set("z", z);
        double bootWidth = 0.116;
        for (double time : times(0, 1)) {
            animator.update(TICK);
            Pose pose = animator.pose();
            for (String left : List.of("shin.L", "foot.L", "toe.L")) {
                for (String right : List.of("shin.R", "foot.R", "toe.R")) {
                    assertThat((double) position(pose, left).distance(position(pose, right)))
                            .as("%s and %s at %.3f s", left, right, time)
                            .isGreaterThan(bootWidth);
                }
            }
            assertThat(lowest(pose)).as("at %.3f s", time).isGreaterThan(-0.025);
        }
    }

    @Test
    void theAimPointsStraightAheadFromASquareChest() {
        for (double time : times("aim")) {
            Pose pose = pose("aim", time);
            Vector3f arm = position(pose, "hand.R").sub(position(pose, "upper_arm.R"));
            assertThat(arm.distance(0, 0, 0.42f)).isLessThan(0.003f);
            assertThat(yaw(pose, "chest")).isCloseTo(0, within(0.1));
        }
    }

    @Test
    void theVaultGoesFromIdleToIdleOnTopOfTheBox() {
        assertSamePoseOverRoot(pose("vault", 0), pose("idle", 0));
        assertSamePoseOverRoot(pose("vault", ScoutVault.SECONDS), pose("idle", 0));
        assertThat(position("vault", ScoutVault.SECONDS, "root").distance(0, 0.6f, 1.1f))
                .isLessThan(1e-4f);
    }

    @Test
    void theVaultsRootMovesOnlyInFlight() {
        for (double time : times(0, ScoutVault.TAKE_OFF)) {
            assertThat(position("vault", time, "root").length()).isLessThan(1e-4f);
        }
        for (double time : times(ScoutVault.TOUCH_DOWN, ScoutVault.SECONDS)) {
            assertThat(position("vault", time, "root").distance(0, 0.6f, 1.1f)).isLessThan(1e-4f);
            assertThat(lowest(pose("vault", time))).isCloseTo(ScoutVault.HEIGHT, within(0.006));
        }
        for (double time : times(ScoutVault.TAKE_OFF + TICK, ScoutVault.TOUCH_DOWN - TICK)) {
            Pose pose = pose("vault", time);
            boolean overBox = position(pose, "toe.R").z > ScoutVault.DISTANCE - 0.35;
            assertThat(lowest(pose)).as("at %.3f s", time).isGreaterThan((overBox ? ScoutVault.HEIGHT : 0) + 0.005);
        }
    }

    @Test
    void theVaultClearsTheEdgeOfTheBox() {
        double edge = ScoutVault.DISTANCE - 0.35;
        for (double time : times("vault")) {
            double clearance = boots(pose("vault", time)).stream()
                    .mapToDouble(point -> Math.hypot(point.z - edge, Math.max(0, point.y - ScoutVault.HEIGHT)))
                    .min()
                    .orElseThrow();
            assertThat(clearance).as("at %.3f s", time).isGreaterThan(0.15);
        }
    }

    @Test
    void theTumbleTurnsFarBetweenFewKeys() {
        Clip tumble = SCOUT.clip("tumble");
        IntFunction<Quaternionf> hips = key -> tumble.sample(0.6 * key, new Pose(SCOUT.skeleton()))
                .rotation(SCOUT.skeleton().joint("hips"), new Quaternionf());
        assertThat(tumble.tracks()).allMatch(track -> track.keyCount() == 6);
        for (int key = 0; key < 5; key++) {
            assertThat(Math.toDegrees(Quaternions.angleBetween(hips.apply(key), hips.apply(key + 1))))
                    .isBetween(90.0, 170.0);
        }
    }
}
