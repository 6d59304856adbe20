package versor.retarget.internal.contacts;

/** A change to the target's pose that was worked out for a whole clip. */
interface Correction {
    /** Changes the target's present pose, which must be that of this time with the earlier corrections made. */
    void apply(double seconds);
}
