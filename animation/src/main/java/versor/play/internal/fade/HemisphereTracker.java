package versor.play.internal.fade;

import java.util.Arrays;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import versor.internal.kernel.Lanes;
import versor.internal.kernel.PoseData;
import versor.play.internal.snapshot.StateBuffer;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/**
 * Keeps a blend of two moving poses continuous. The short way between two rotations changes sides as they pass a half-turn
 * apart, so a tracker remembers for each joint which way round it has been going.
 *
 * <p>That way cannot be kept for ever: it has no middle once the rotations are a whole turn apart. Well before then the
 * joint changes sides, and takes the difference along as a detour that shrinks as the poses move on.
 *
 * <p>The memory changes only at checks, which come at fixed times, so the result does not depend on the frame rate.
 */
public final class HemisphereTracker {
    /** What a tracker remembers, from least to most. */
    public enum Tracking {
        NOTHING,
        SHORT_WAY,
        /** Some joint goes the long way round, or is on a detour. */
        LONG_WAY;

        public Tracking or(Tracking other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    /** The cosine of half the angle between rotations that are near enough to leave no doubt: about 90°. */
    private static final float NEAR = 0.72f;

    /** The same for the long way round, at which a joint changes sides: about 210°. */
    private static final double TOO_FAR = -0.26;

    /** Above this share a detour goes on round; below, it turns back. It is no round number, so rounding never decides. */
    private static final double ONWARD_SHARE = 0.5137;

    private static final double LONGEST_DETOUR_SECONDS = 2;

    /** A detour is over when the poses have turned this far against each other. Less would let nested blends whip round. */
    private static final double DETOUR_RADIANS = 6;

    // Each joint's record has the rotation between the poses, signed for its side. Then come the detour divided by
    // share × (1 − share), the fraction of it that is left, and the fraction that goes in a second.
    private static final int APART = 0;
    private static final int DETOUR = 4;
    private static final int LEFT = 7;
    private static final int RATE = 8;
    private static final int RECORD = 9;

    private final float[] records;

    /** Whether the records hold. Until the first check, every joint goes the short way. */
    private boolean checked;

    /** Whether the last check found no joint in doubt, so that the records need not be read. */
    private boolean settled;

    private double sinceCheck;

    private final Quaterniond apart = new Quaterniond();
    private final Quaterniond part = new Quaterniond();
    private final Quaterniond other = new Quaterniond();
    private final Vector3d detour = new Vector3d();

    public HemisphereTracker(Skeleton skeleton) {
        records = new float[RECORD * skeleton.jointCount()];
    }

    public void forget() {
        checked = false;
    }

    public Tracking tracking() {
        for (int at = 0; checked && !settled && at < records.length; at += RECORD) {
            if (records[at + APART + 3] < 0 || records[at + LEFT] > 0) {
                return Tracking.LONG_WAY;
            }
        }
        return checked ? Tracking.SHORT_WAY : Tracking.NOTHING;
    }

    public void advance(double seconds) {
        sinceCheck += seconds;
    }

    /**
     * Readies the blend that turns {@code pose} by a share of the way from {@code from} to {@code to}. Joints that are in
     * doubt are finished here, and {@code to} is changed so that the blend leaves them alone.
     */
    public void prepare(
            Pose pose, Pose from, Pose to, float weight, float @Nullable [] mask, double ahead, boolean check) {
        if (!checked && !check) {
            return;
        }
        PoseData result = Backing.dataOf(pose);
        float[] start = Backing.dataOf(from).local;
        PoseData end = Backing.dataOf(to);
        int stride = result.stride;
        boolean trivial = checked && settled;
        boolean doubted = false;
        for (int joint = 0, at = 0; at < records.length; joint++, at += RECORD) {
            if (mask != null && mask[joint] == 0) {
                continue;
            }
            int x = PoseData.ROTATION_ROW * stride + joint;
            float cosine = Math.abs(Lanes.dot(start, end.local, x, stride));
            if (cosine > NEAR && (!checked || trivial || (records[at + APART + 3] > NEAR && records[at + LEFT] == 0))) {
                if (check && !trivial) {
                    settle(at);
                }
                continue;
            }
            doubted = true;
            RotationVectors.read(start, x, stride, apart)
                    .conjugate()
                    .mul(RotationVectors.read(end.local, x, stride, other));
            follow(at, mask == null ? weight : weight * mask[joint], ahead, check);
            RotationVectors.write(
                    RotationVectors.read(result.local, x, stride, other)
                            .mul(part)
                            .normalize(),
                    result.local,
                    x,
                    stride);
            RotationVectors.write(RotationVectors.read(start, x, stride, other), end.local, x, stride);
            end.replaced();
        }
        if (check) {
            checked = true;
            settled = !doubted;
            sinceCheck = 0;
        }
    }

    /** Records a joint that is not in doubt. Any rotation this near to the true one tells the same side. */
    private void settle(int at) {
        Arrays.fill(records, at, at + RECORD, 0);
        records[at + APART + 3] = 1;
    }

    /** Leaves a share of {@link #apart} in {@link #part}. */
    private void follow(int at, double share, double ahead, boolean check) {
        RotationVectors.read(records, at + APART, 1, other);
        if ((checked ? apart.dot(other) : RotationVectors.shortWay(apart)) < 0) {
            apart.mul(-1);
        }
        double moved = check && checked ? Quaternions.angleBetween(apart, other) : 0;
        // A velocity is measured at times just past, which must not bring back a detour that is over.
        double left = checked && records[at + LEFT] > 0
                ? Math.max(0, records[at + LEFT] - records[at + RATE] * (sinceCheck + ahead))
                : 0;
        double room = share * (1 - share);
        shareOfApart(share, part);
        if (left > 0) {
            part.mul(RotationVectors.exp(
                    detour.set(records[at + DETOUR], records[at + DETOUR + 1], records[at + DETOUR + 2])
                            .mul(left * room),
                    other));
        }
        if (check) {
            if (apart.w < TOO_FAR) {
                apart.mul(-1);
                shareOfApart(share, other).conjugate().mul(part).mul(share > ONWARD_SHARE ? -1 : 1);
                RotationVectors.log(other, detour).mul(room > 1e-6 ? 1 / room : 0);
                for (int i = 0; i < 3; i++) {
                    records[at + DETOUR + i] = (float) detour.get(i);
                }
                left = 1;
            }
            RotationVectors.write(apart, records, at + APART, 1);
            records[at + LEFT] = (float) left;
            records[at + RATE] =
                    (float) Math.max(1 / LONGEST_DETOUR_SECONDS, moved / DETOUR_RADIANS / Math.max(sinceCheck, 1e-3));
        }
    }

    private Quaterniond shareOfApart(double share, Quaterniond dest) {
        dest.set(share * apart.x, share * apart.y, share * apart.z, 1 - share + share * apart.w);
        return dest.lengthSquared() == 0 ? dest.identity() : dest.normalize();
    }

    public void transfer(StateBuffer buffer) {
        checked = buffer.transfer(checked);
        settled = buffer.transfer(settled);
        sinceCheck = buffer.transfer(sinceCheck);
        if (checked && !settled) {
            buffer.transfer(records);
        } else if (checked && !buffer.isSaving()) {
            for (int at = 0; at < records.length; at += RECORD) {
                settle(at);
            }
        }
    }
}
