package versor.retarget.internal.contacts;

import java.util.function.DoubleConsumer;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.transfer.ModelPose;
import versor.retarget.internal.transfer.PoseTransfer;

/** For a rig with no known body: keeps its lowest skin as high over its floor as the source's, scaled. */
final class AnimalHeight implements Correction {
    private static final Vector3fc UP = new Vector3f(0, 1, 0);
    private static final Vector3fc DOWN = new Vector3f(0, -1, 0);

    /** A gallop puts a foot down about this often. */
    private static final double EASE_SECONDS = 0.1;

    private final Frames frames;
    private final PoseTransfer transfer;
    private final float[] rises;

    /** The floor is where the skin's lowest point is in the neutral pose. {@code show} puts both rigs in the pose of a time. */
    AnimalHeight(Frames frames, PoseTransfer transfer, SkinParts given, SkinParts own, DoubleConsumer show) {
        this.frames = frames;
        this.transfer = transfer;
        float[] needed = new float[frames.count()];
        float least = Float.MAX_VALUE;
        // A few pairs that the user gave say nothing about the whole animal.
        boolean applies = transfer.pairing.namesAgree && !own.hips.isEmpty() && !given.hips.isEmpty();
        for (int frame = 0; frame < needed.length; frame++) {
            if (applies) {
                show.accept(frames.time(frame));
                needed[frame] = transfer.scale * height(given, transfer.source) - height(own, transfer.target);
            }
            least = Math.min(least, needed[frame]);
        }
        for (int frame = 0; frame < needed.length; frame++) {
            needed[frame] -= least;
        }
        rises = frames.envelope(needed, EASE_SECONDS);
        for (int frame = 0; frame < needed.length; frame++) {
            rises[frame] += least;
        }
    }

    private static float height(SkinParts skin, ModelPose pose) {
        return SkinParts.lowest(skin.hips, pose, UP) + Surface.extent(skin.hips, DOWN);
    }

    @Override
    public void apply(double seconds) {
        transfer.moveAll(new Vector3f(UP).mul((float) frames.at(seconds, frame -> rises[frame])));
    }
}
