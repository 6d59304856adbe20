package versor.samples;

import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Motion;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** A motion with no keys: the octopus swims in strokes, and banks into the turn that a parameter asks for. */
final class Jet implements Motion {
    /** From −1 for a full turn to the right, to 1 for one to the left. */
    static final String STEER = "steer";

    static final double STROKE_SECONDS = 1.4;
    static final double STROKE_METRES = 1.5;

    /** Radians a second at full steer. */
    static final double TURN_RATE = 1.1;

    /** The time in which a turn makes up 63% of a change in steering. */
    static final double LAG_SECONDS = 0.35;

    /** The share by which the speed rises as the arms close, and falls as they open. */
    private static final double SURGE = 0.7;

    private static final int ARMS = 8;
    private static final int LINKS = 8;

    private final Skeleton skeleton;
    private final int body;
    private final int mantle;
    private final int[][] arms = new int[ARMS][LINKS];

    Jet(Skeleton skeleton) {
        this.skeleton = skeleton;
        body = skeleton.joint("body");
        mantle = skeleton.joint("mantle");
        for (int arm = 0; arm < ARMS; arm++) {
            for (int link = 0; link < LINKS; link++) {
                arms[arm][link] = skeleton.joint("tentacle" + (arm + 1) + "." + (link + 1));
            }
        }
    }

    @Override
    public Skeleton skeleton() {
        return skeleton;
    }

    @Override
    public List<String> parameters() {
        return List.of(STEER);
    }

    @Override
    public Instance newInstance(Context context) {
        return new Swimmer(context);
    }

    /** Returns the metres swum by a phase. */
    private static double distance(double phase) {
        return STROKE_METRES * (phase + SURGE * wave(phase - 0.35) / (2 * Math.PI));
    }

    private static double wave(double cycles) {
        return Math.sin(2 * Math.PI * cycles);
    }

    private static float radians(double degrees) {
        return (float) Math.toRadians(degrees);
    }

    private final class Swimmer implements Instance {
        private final Context context;

        /** The steering, smoothed. It is all the state there is: the animator keeps the time. */
        private double turn;

        private final Vector3f vector = new Vector3f();
        private final Quaternionf rotation = new Quaternionf();
        private final Quaternionf above = new Quaternionf();

        Swimmer(Context context) {
            this.context = context;
        }

        @Override
        public double duration() {
            return STROKE_SECONDS;
        }

        @Override
        public void start() {
            turn = 0;
        }

        @Override
        public void advance(double from, double to) {
            turn = turnAfter(Math.abs(to - from));
        }

        /** An exponential, so that two short steps come to the same as one long one. */
        private double turnAfter(double cycles) {
            double steer = context.parameter(STEER);
            return steer + (turn - steer) * Math.exp(-cycles * STROKE_SECONDS / LAG_SECONDS);
        }

        @Override
        public void travel(double from, double to, Travel dest) {
            double halfway = turnAfter(Math.abs((from + to) / 2 - context.phase()));
            dest.add(0, distance(to) - distance(from), TURN_RATE * halfway * (to - from) * STROKE_SECONDS);
        }

        @Override
        public void transfer(Archive archive) {
            turn = archive.transfer(turn);
        }

        @Override
        public void sample(double phase, Pose dest) {
            double bank = turnAfter(phase - context.phase());
            double swell = -0.08 * wave(phase + 0.05);
            dest.reset()
                    .setTranslation(body, dest.translation(body, vector).add(0, 0.5f, 0))
                    .setRotation(body, rotation.rotationZ(radians(-25 * bank)).rotateX(radians(42 + 5 * wave(phase))))
                    .setScale(mantle, vector.set(1 + swell, 1 - swell, 1 + swell));
            for (int arm = 0; arm < ARMS; arm++) {
                poseArm(arms[arm], phase - 0.015 * (arm % 2), bank, dest);
            }
        }

        /** Each link is aimed in the body's space, a little later in the stroke than the one before. */
        private void poseArm(int[] links, double phase, double bank, Pose dest) {
            Vector3fc outward = skeleton.rest(links[1]).translation();
            float heading = (float) Math.atan2(outward.x(), outward.z());
            above.identity();
            for (int link = 0; link < LINKS; link++) {
                double along = (link + 1.0) / LINKS;
                double down = 38 + 30 * Math.sqrt(along) + (16 + 30 * along) * wave(phase - 0.4 * along);
                rotation.rotationX(radians(35 * along))
                        .rotateZ(radians(40 * bank * along))
                        .rotateY(heading)
                        .rotateX(radians(down))
                        .rotateY(-heading);
                dest.setRotation(links[link], above.conjugate().mul(rotation));
                above.set(rotation);
            }
        }
    }
}
