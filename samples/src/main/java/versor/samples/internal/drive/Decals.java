package versor.samples.internal.drive;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector4f;
import versor.model.Material;
import versor.model.Model;
import versor.render.Figure;
import versor.render.Scene;
import versor.samples.internal.props.Surfaces;
import versor.skeleton.Pose;

/** Flat, unlit marks for the ground. Unlike a scene's shapes they cast no shadow, and a character hides them. */
final class Decals {
    /** Each lies in the XZ plane and points along +Z. */
    enum Shape {
        /** One wide, from z = 0 to 1. */
        BAR((u, v) -> point(u - 0.5, v)),
        /** One wide at its base. */
        ARROWHEAD((u, v) -> point((u - 0.5) * (1 - v), 1.3 * v)),
        /** Of radius 1. */
        DISC((u, v) -> polar(u, v)),
        RING((u, v) -> polar(u, 0.86 + 0.14 * v)),
        /** A shoe's print, one long, with the ball of the foot at the origin. */
        SOLE((u, v) -> {
            double along = -Math.cos(Math.PI * u);
            double halfWidth =
                    Math.pow(Math.abs(Math.sin(Math.PI * u)), 0.7) * (0.16 + 0.035 * Math.sin(3.3 * along - 0.3));
            return point((2 * v - 1) * halfWidth, along / 2 - 0.22);
        });

        @SuppressWarnings("ImmutableEnumChecker") // The formulas have no state.
        private final Surfaces.Field formula;

        Shape(Surfaces.Field formula) {
            this.formula = formula;
        }

        private static Vector3f point(double x, double z) {
            return new Vector3f().set(x, 0, z);
        }

        private static Vector3f polar(double turns, double radius) {
            return point(radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns));
        }
    }

    /** Opacity belongs to a material, so there is a model for each of this many steps of it. */
    private static final int OPACITIES = 24;

    private static final int SEGMENTS = 32;

    private record Look(Shape shape, int rgb, int opacity) {}

    /** A renderer keeps each model that it has drawn, so they are made only once. */
    private static final Map<Look, Model> MODELS = new ConcurrentHashMap<>();

    private Decals() {}

    static void add(Scene scene, Shape shape, Matrix4fc toWorld, int rgb, float opacity) {
        Model model = MODELS.computeIfAbsent(new Look(shape, rgb, Math.round(OPACITIES * opacity)), Decals::model);
        scene.add(new Figure(model, new Pose(model.skeleton())))
                .setCastsShadow(false)
                .transform()
                .set(toWorld);
    }

    /** Decodes the lowest byte from sRGB. A figure's tint would do that, but is lit. */
    private static float linear(int channel) {
        return (float) Math.pow(((channel & 0xFF) / 255.0 + 0.055) / 1.055, 2.4);
    }

    private static Model model(Look look) {
        Material material = Material.DEFAULT
                .withUnlit(true)
                .withDoubleSided(true)
                .withBaseColor(new Vector4f(
                        linear(look.rgb() >> 16),
                        linear(look.rgb() >> 8),
                        linear(look.rgb()),
                        (float) look.opacity() / OPACITIES))
                .withAlpha(look.opacity() < OPACITIES ? Material.AlphaMode.BLEND : Material.AlphaMode.OPAQUE, 0);
        return Surfaces.model(List.of(Map.entry(
                Surfaces.grid(SEGMENTS, 1, look.shape().formula, (u, v) -> new Vector3f(1))
                        .build(),
                material)));
    }
}
