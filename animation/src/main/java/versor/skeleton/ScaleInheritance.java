package versor.skeleton;

/** How a parent's scale reaches a joint. Under every rule it still moves the joint's origin. */
public enum ScaleInheritance {
    /** The parent's matrix multiplies the joint's, so an uneven scale can shear it. This is glTF's only rule. */
    FULL,
    /** The parent's X, Y and Z scales apply along the joint's own axes, with no shear. FBX calls it RrSs. */
    PER_AXIS,
    /** The parent's own scale is not passed on. Maya calls it segment scale compensation, and FBX Rrs. */
    IGNORE_PARENT
}
