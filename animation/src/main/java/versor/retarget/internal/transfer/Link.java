package versor.retarget.internal.transfer;

import org.joml.Quaternionf;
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

    /** Whether it also takes the source's movement away from its rest place, and its scale, as a prop or a joint of the face does. */
    boolean slides;

    /** The source's joint that this movement is measured from, or {@link Tree#NONE} for the model. */
    int slidesFrom = Tree.NONE;

    Link(int source, int target) {
        this.source = source;
        this.target = target;
    }
}
