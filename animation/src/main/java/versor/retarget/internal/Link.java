package versor.retarget.internal;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.retarget.internal.rig.Tree;

/** How one joint of a target follows one of a source. */
final class Link {
    final int source;
    final int target;

    /** Takes the target joint's axes to the source joint's. */
    final Quaternionf offset = new Quaternionf();

    /** The joints at the far end of the bone, if its direction is to be kept. */
    int sourceEnd = Tree.NONE;

    int targetEnd = Tree.NONE;

    /** The joint that carries this one in a body but not in the tree, and this one's place in its space. */
    int holder = Tree.NONE;

    final Vector3f heldAt = new Vector3f();

    /** Whether it also takes the source's movement away from its rest place, as a prop or a joint of the face does. */
    boolean slides;

    Link(int source, int target) {
        this.source = source;
        this.target = target;
    }
}
