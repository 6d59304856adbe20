package versor.locomotion.internal.match;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.locomotion.internal.body.BodyPoser;
import versor.locomotion.internal.body.Smoothed;
import versor.locomotion.internal.data.Features;
import versor.locomotion.internal.search.FeatureTree;
import versor.play.internal.motion.PerSkeleton;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** What all the characters of one thread and skeleton work in, so that it stays in the cache. Nothing in it outlasts a call. */
final class MatchScratch {
    private static final PerSkeleton<MatchScratch> ALL = new PerSkeleton<>(MatchScratch::new);

    final float[] query = new float[Features.SEARCHED];

    /** The present velocity that goes with the query's path. */
    final Vector3f velocity = new Vector3f();

    final float[] row = new float[Features.WIDTH];
    final FeatureTree.Search search = new FeatureTree.Search();
    final BodyPoser body = new BodyPoser();
    final Smoothed spring = new Smoothed();
    final Vector3f vector = new Vector3f();
    final Vector3f left = new Vector3f();
    final Vector3f right = new Vector3f();
    final Quaternionf rotation = new Quaternionf();
    final Pose before;
    final Pose beforeLater;
    final Pose after;

    private MatchScratch(Skeleton skeleton) {
        before = new Pose(skeleton);
        beforeLater = new Pose(skeleton);
        after = new Pose(skeleton);
    }

    static MatchScratch of(Skeleton skeleton) {
        return ALL.get(skeleton);
    }
}
