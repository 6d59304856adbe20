package versor.retarget;

import java.util.function.Consumer;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.clip.internal.PoseRecorder;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;

/** Clips for a {@link Figure}, worked out from angles, at 30 keys a second. */
public final class Moves {
    /** One pose under construction. Angles are in degrees, about the model's axes as the parent carries them. */
    public static final class Key {
        public final Figure figure;
        public final Pose pose;
        public final float time;

        private Key(Figure figure, float time) {
            this.figure = figure;
            this.time = time;
            pose = new Pose(figure.skeleton());
        }

        /** Turns a joint about X, Y or Z, after any earlier turn. With # in the name, its twin turns as its mirror image. */
        public Key turn(String name, char axis, double degrees) {
            if (name.contains("#")) {
                return turn(name.replace("#", "l"), axis, degrees)
                        .turn(name.replace("#", "r"), axis, axis == 'x' ? degrees : -degrees);
            }
            int joint = figure.skeleton().joint(name);
            pose.setRotation(
                    joint,
                    new Quaternionf()
                            .rotationAxis((float) Math.toRadians(degrees), new Vector3f().setComponent(axis - 'x', 1))
                            .mul(pose.rotation(joint, new Quaternionf())));
            return this;
        }

        /** Moves the whole figure. */
        public Key move(Vector3fc by) {
            pose.setTranslation(0, pose.translation(0, new Vector3f()).add(by));
            return this;
        }

        /** Moves the whole figure so that a joint is at a place. */
        public Key pin(String name, Vector3fc place) {
            return move(place.sub(at(pose, name), new Vector3f()));
        }

        /** Moves the whole figure so that its skin touches Y = 0. */
        public Key land() {
            return move(new Vector3f(0, -figure.lowest(pose), 0));
        }

        /** Rises smoothly from 0 at one time to 1 at another. */
        public float ease(double from, double to) {
            double t = Math.max(0, Math.min(1, (time - from) / (to - from)));
            return (float) (t * t * (3 - 2 * t));
        }
    }

    private Moves() {}

    public static Clip clip(Figure figure, double seconds, Consumer<Key> motion) {
        PoseRecorder recorder = new PoseRecorder(figure.skeleton());
        for (int frame = 0; frame <= Math.round(30 * seconds); frame++) {
            Key key = new Key(figure, frame / 30f);
            motion.accept(key);
            recorder.record(key.time, key.pose);
        }
        return new Clip("move", figure.skeleton(), recorder.tracks(), seconds);
    }

    /** Falls on its back within half a second, and lies there until two. */
    public static Clip fall(Figure figure) {
        return clip(
                figure,
                2,
                key -> key.turn("hips", 'x', -90 * key.ease(0.1, 0.5))
                        .turn("upperarm_#", 'z', -30)
                        .pin("foot_l", figure.rest("foot_l"))
                        .land());
    }

    /** Two steps in two seconds, in which the standing foot stays where it is. It loops. */
    public static Clip walk(Figure figure) {
        float stride = 2
                * (float) (Math.sin(Math.toRadians(20)) * Math.cos(Math.toRadians(5)))
                * (figure.rest("thigh_l").y - figure.rest("foot_l").y);
        return clip(figure, 2, key -> {
            boolean first = key.time < 1;
            float phase = first ? key.time : key.time - 1;
            String standing = first ? "_l" : "_r";
            String free = first ? "_r" : "_l";
            double swing = 20 * (2 * phase - 1);
            double lift = Math.pow(Math.sin(Math.PI * phase), 2);
            key.turn("upperarm_#", 'z', -75)
                    .turn("thigh" + standing, 'x', swing - 5)
                    .turn("shin" + standing, 'x', 10)
                    .turn("foot" + standing, 'x', -swing - 5)
                    .turn("thigh" + free, 'x', -swing - 5 - 25 * lift)
                    .turn("shin" + free, 'x', 10 + 50 * lift)
                    .turn("foot" + free, 'x', swing - 5 - 25 * lift)
                    .pin("foot" + standing, figure.rest("foot" + standing).add(0, 0, (first ? 0.5f : 1.5f) * stride));
        });
    }

    /** Swings straight arms forward from a T until the wrists are 10 cm apart, at one second, and holds them so until two. */
    public static Clip clap(Figure figure) {
        double closed = 90
                + Math.toDegrees(Math.asin((figure.rest("upperarm_l").x - 0.05)
                        / figure.rest("hand_l").distance(figure.rest("upperarm_l"))));
        return clip(
                figure,
                2,
                key -> key.turn("upperarm_#", 'y', -closed * key.ease(0, 1))
                        .turn("hand_#", 'y', (closed - 90) * key.ease(0, 1)));
    }

    /** Returns a retargeter that knows both skins. */
    public static Retargeter retargeter(Figure source, Figure target) {
        return new Retargeter(JointMap.between(source.skeleton(), source.meshes(), target.skeleton(), target.meshes()));
    }

    public static Pose pose(Clip clip, double seconds) {
        return clip.sample(seconds, new Pose(clip.skeleton()));
    }

    public static Vector3f at(Pose pose, String name) {
        return pose.modelPosition(pose.skeleton().joint(name), new Vector3f());
    }

    /** Returns the degrees between the bones from the first joint to the second, and from that to the third. */
    public static double bend(Pose pose, String first, String second, String third) {
        return Math.toDegrees(
                at(pose, second).sub(at(pose, first)).angle(at(pose, third).sub(at(pose, second))));
    }

    /** Returns the degrees that a joint has turned in model space. */
    public static double turned(Pose pose, String name) {
        return Math.toDegrees(Quaternions.angleBetween(
                pose.modelRotation(pose.skeleton().joint(name), new Quaternionf()), new Quaternionf()));
    }
}
