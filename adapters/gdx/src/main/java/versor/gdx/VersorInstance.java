package versor.gdx;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Pool;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import versor.model.Model;
import versor.model.internal.adapter.BoundingRadius;
import versor.model.internal.adapter.DirectRig;
import versor.model.internal.adapter.LazyPose;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.skeleton.Pose;

/**
 * A model instance that an {@link Animator} plays, in place of an {@code AnimationController}. It allocates nothing per frame.
 *
 * <p>It writes the bone matrices straight from the pose. Of the nodes, it keeps up to date only those that {@link #getNode} has
 * returned and those that are attached; {@link #calculateTransforms} brings all of them up to date.
 */
public final class VersorInstance extends ModelInstance {
    private final Model source;
    private final LazyPose playback;
    private final NodeDriver driver;
    private final DirectRig rig;
    private final BoundingRadius radius;
    private final int[] allJoints;
    private final Set<Node> held = Collections.newSetFromMap(new IdentityHashMap<>());

    /** False while libGDX's constructor runs, which calls some of the methods here. */
    private final boolean constructed;

    private @Nullable RootMotion motion;

    /** Null where libGDX composes the nodes. */
    private @Nullable DirectBones direct;

    /** The joints of the nodes that the game does not hold. */
    private int[] otherJoints = {};

    /** The sums of the nodes' shapes: as {@link #direct} knows them, and as they are being drawn. */
    private int plannedShape;

    private int drawnShape;

    /** Creates an instance at rest. */
    public VersorInstance(VersorModel model) {
        this(model, model.source());
    }

    /**
     * Creates an instance of any model, whose nodes' ids are matched with the names of the source's joints. For a G3DB or G3DJ
     * file, the source comes from {@link VersorLoader#read(com.badlogic.gdx.graphics.g3d.Model)}.
     *
     * @throws IllegalArgumentException listing the names of both, if none matches
     */
    public VersorInstance(com.badlogic.gdx.graphics.g3d.Model model, Model source) {
        this(new ModelInstance(model), source, null);
    }

    private VersorInstance(ModelInstance pattern, Model source, @Nullable VersorInstance original) {
        super(pattern);
        this.source = source;
        playback = new LazyPose(source.skeleton());
        if (original == null) {
            driver = new NodeDriver(this, source.skeleton());
        } else {
            IdentityHashMap<Node, Node> copies = new IdentityHashMap<>();
            for (int i = 0; i < nodes.size; i++) {
                pair(original.nodes.get(i), nodes.get(i), copies);
            }
            driver = new NodeDriver(this, original.driver, copies);
            original.held.stream().filter(copies::containsKey).map(copies::get).forEach(held::add);
        }
        rig = new DirectRig(driver.puppetry);
        radius = new BoundingRadius(source, playback.animator);
        allJoints = driver.puppetry.jointsFor(target -> true);
        plan();
        constructed = true;
    }

    private static void pair(Node original, Node copy, IdentityHashMap<Node, Node> copies) {
        copies.put(original, copy);
        for (int i = 0; i < original.getChildCount(); i++) {
            pair(original.getChild(i), copy.getChild(i), copies);
        }
    }

    /** Returns the model whose clips the animator can play. */
    public Model source() {
        return source;
    }

    /** Returns the animator, which {@link #update} advances. */
    public Animator animator() {
        return playback.animator;
    }

    /** Returns the pose of the last update, with its edits. If that was skipped, it is made now. */
    public Pose pose() {
        showIfSkipped();
        return playback.pose;
    }

    /** Returns the joints that have no node, or whose nodes differ from them, one sentence each. They are logged too. */
    public List<String> warnings() {
        return driver.warnings();
    }

    /** Makes the clips move and turn {@link #transform}; see {@link Animator#extractRootMotion(String)}. */
    public VersorInstance moveByRootMotion(String joint) {
        return moveByRootMotion(animator().extractRootMotion(joint));
    }

    /** As with a joint, for root motion that the game has taken from {@link #animator} itself, to choose its axes or to warp it. */
    public VersorInstance moveByRootMotion(RootMotion rootMotion) {
        motion = rootMotion;
        return this;
    }

    /** Sets what changes each pose before it is shown, such as IK or springs. It is given {@code animator().pose()}, after the move. */
    public VersorInstance editPose(@Nullable Consumer<Pose> editor) {
        playback.editor = editor;
        return this;
    }

    /** Advances by the seconds since the last frame, and shows the pose. */
    public void update(float seconds) {
        advance(seconds);
        showIfSkipped();
    }

    /**
     * As {@link #update(float)}, but skips the pose if nothing that is playing can reach into the camera's view. Time, events and
     * root motion go on. A skipped pose is still made if it is needed: to draw a shadow, or for {@link #getNode} or a bounding box.
     *
     * @return whether the instance may be in view, and so should be drawn
     */
    public boolean update(float seconds, Camera camera) {
        advance(seconds);
        boolean inView = direct == null
                || !rig.sharesSpace()
                || camera.frustum.sphereInFrustum(
                        transform.val[Matrix4.M03],
                        transform.val[Matrix4.M13],
                        transform.val[Matrix4.M23],
                        worldRadius());
        if (inView) {
            showIfSkipped();
        }
        return inView;
    }

    private void advance(float seconds) {
        playback.advance(seconds);
        if (motion != null) {
            driver.move(motion);
        }
        if (direct != null && direct.isOutdated()) {
            plan();
        }
    }

    private float worldRadius() {
        float scale = Math.max(transform.getScaleX(), Math.max(transform.getScaleY(), transform.getScaleZ()));
        return scale * Math.max(radius.radius(), direct == null ? 0 : direct.fixedExtent);
    }

    private void showIfSkipped() {
        if (playback.isDue()) {
            playback.make();
            show();
        }
    }

    private void show() {
        if (direct != null) {
            direct.apply(playback.pose);
        } else {
            driver.setNodes(playback.pose, allJoints);
            super.calculateTransforms();
        }
    }

    private void plan() {
        direct = DirectBones.of(this, driver, rig, held, radius);
        otherJoints = driver.puppetry.jointsFor(target -> !held.contains(driver.nodes.get(target)));
        plannedShape = 0;
        for (int i = 0; i < nodes.size; i++) {
            plannedShape += shapeOfBranch(nodes.get(i));
        }
    }

    private static int shapeOfBranch(Node node) {
        int shape = DirectBones.shapeOf(node);
        for (int i = 0; i < node.getChildCount(); i++) {
            shape += shapeOfBranch(node.getChild(i));
        }
        return shape;
    }

    /** Returns a node as libGDX does. It is up to date now, and after each update that makes a pose. */
    @Override
    public @Nullable Node getNode(String id, boolean recursive, boolean ignoreCase) {
        Node node = super.getNode(id, recursive, ignoreCase);
        if (constructed && node != null) {
            showIfSkipped();
            if (!held.contains(node)) {
                calculateTransforms();
                held.add(node);
                plan();
            }
        }
        return node;
    }

    /** Brings every node up to date. Changes to those that {@link #getNode} has returned show until the next update. */
    @Override
    public void calculateTransforms() {
        if (constructed) {
            showIfSkipped();
            driver.setNodes(playback.pose, otherJoints);
        }
        super.calculateTransforms();
    }

    /** Adds the skinned vertices of the enabled parts in the present pose, before {@link #transform}. It visits every one. */
    @Override
    public BoundingBox extendBoundingBox(BoundingBox out) {
        calculateTransforms();
        for (int i = 0; i < nodes.size; i++) {
            SkinnedNode.extend(out, nodes.get(i));
        }
        return out;
    }

    @Override
    public void getRenderables(Array<Renderable> renderables, Pool<Renderable> pool) {
        showIfSkipped();
        int start = renderables.size;
        drawnShape = 0;
        super.getRenderables(renderables, pool);
        // Nodes are public, so only this walk can tell that the game has changed one that it did not ask for by id.
        if (drawnShape != plannedShape) {
            plan();
            calculateTransforms();
            while (renderables.size > start) {
                renderables.pop();
            }
            super.getRenderables(renderables, pool);
        }
    }

    @Override
    protected void getRenderables(Node node, Array<Renderable> renderables, Pool<Renderable> pool) {
        drawnShape += DirectBones.shapeOf(node);
        super.getRenderables(node, renderables, pool);
    }

    @Override
    public Renderable getRenderable(Renderable out, Node node, NodePart part) {
        super.getRenderable(out, node, part);
        if (part.bones == null) {
            SkinnedNode.keepInvertible(out.worldTransform);
        }
        return out;
    }

    /** Returns a copy with the same transform, materials and attached nodes. It has an animator of its own, at rest. */
    @Override
    public VersorInstance copy() {
        VersorInstance copy = new VersorInstance(this, source, this);
        copy.show();
        return copy;
    }
}
