package versor.clip;

/** A clip with fewer keys, and what that cost. Immutable. */
public final class Reduction {
    private final Clip clip;
    private final int keysBefore;
    private final double maxError;
    private final int worstJoint;
    private final double worstTime;

    Reduction(Clip clip, int keysBefore, double maxError, int worstJoint, double worstTime) {
        this.clip = clip;
        this.keysBefore = keysBefore;
        this.maxError = maxError;
        this.worstJoint = worstJoint;
        this.worstTime = worstTime;
    }

    public Clip clip() {
        return clip;
    }

    public int keysBefore() {
        return keysBefore;
    }

    public int keysAfter() {
        return clip.tracks().stream().mapToInt(Track::keyCount).sum();
    }

    /** Returns the farthest that a vertex was found from its place in the original, or a joint if there are no meshes. */
    public double maxError() {
        return maxError;
    }

    /** Returns the joint that weighs most on that vertex. */
    public int worstJoint() {
        return worstJoint;
    }

    public double worstTime() {
        return worstTime;
    }
}
