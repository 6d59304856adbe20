package versor.render;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.skin.Bounds;

/** What a {@link Renderer} draws: figures and shapes over a ground grid. It holds no OpenGL objects. */
public final class Scene {
    final List<Figure> figures = new ArrayList<>();
    final List<CrowdFigure> crowds = new ArrayList<>();
    final Vector3f groundCentre = new Vector3f();
    boolean backdrop = true;
    float groundRadius = 5;
    float cellSize = 0.25f;

    private final Shapes solids = new Shapes();
    private final Shapes overlay = new Shapes();

    /** Adds a figure and returns it. Figures of one model that are added in a row share their draw calls. */
    public Figure add(Figure figure) {
        figures.add(figure);
        return figure;
    }

    /** Adds a crowd and returns it. */
    public CrowdFigure add(CrowdFigure crowd) {
        crowds.add(crowd);
        return crowd;
    }

    /** Removes all figures and shapes, and keeps the ground. */
    public Scene clear() {
        figures.clear();
        crowds.clear();
        solids.clear();
        overlay.clear();
        return this;
    }

    /** Returns the shapes that are lit, hidden and shadowed like figures. */
    public Shapes solids() {
        return solids;
    }

    /** Returns the shapes that are drawn over everything else. */
    public Shapes overlay() {
        return overlay;
    }

    /** Turns the backdrop and the ground off or on. Without them, figures are drawn over what the viewport already shows. */
    public Scene setBackdrop(boolean shown) {
        backdrop = shown;
        return this;
    }

    /** Places the ground, which fades away at {@code radius}; a radius of 0 removes it. */
    public Scene setGround(Vector3fc centre, float radius, float cellSize) {
        groundCentre.set(centre);
        groundRadius = radius;
        this.cellSize = cellSize;
        return this;
    }

    /** Sizes the ground to a box and puts it at height 0, or under the box if that is far from standing on 0. */
    public Scene fitGround(Bounds bounds) {
        float radius = bounds.radius() > 0 ? bounds.radius() : 1;
        float lowest = bounds.isEmpty() ? 0 : bounds.min().y();
        bounds.centre(groundCentre).y = lowest > -0.3f * radius && lowest < radius ? 0 : lowest;
        groundRadius = 4.5f * radius;
        cellSize = (float) Math.pow(2, Math.rint(Math.log(radius / 5) / Math.log(2)));
        return this;
    }
}
