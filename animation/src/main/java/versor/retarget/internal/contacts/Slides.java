package versor.retarget.internal.contacts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.ik.internal.Turner;
import versor.retarget.internal.roles.Limb;

/** Measures how much farther than the source's a planted ankle, or ball of a foot, gets over the ground in each contact. */
final class Slides {
    /** A slide of more than this percent of the leg is worth a warning. */
    private static final double NOTICED_PERCENT = 10;

    private Slides() {}

    /** {@code show} puts the target in its corrected pose of a time. Feet that the body does not stand on are left out. */
    static List<Contacts.Miss> measure(Frames frames, BodyShape own, SourceContacts source, DoubleConsumer show) {
        Vector3f[][] ends = new Vector3f[4][frames.count()];
        Vector3f[][] pads = new Vector3f[4][frames.count()];
        for (int frame = 0; frame < frames.count(); frame++) {
            show.accept(frames.time(frame));
            for (int limb = 2; limb < 4; limb++) {
                ends[limb][frame] =
                        new Vector3f(own.pose.position(own.body.limbs.get(limb).end()));
                pads[limb][frame] = own.pad(limb);
            }
        }
        List<Contacts.Miss> slides = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            int limb = 2 + i / 2;
            boolean isBall = i % 2 == 1;
            Limb leg = own.body.limbs.get(limb);
            boolean[] planted = (isBall ? source.padPlanted : source.endPlanted)[limb];
            for (int frame = 0, first = 0; frame <= planted.length && (!isBall || own.body.turnsEnd(leg)); frame++) {
                if (frame < planted.length && planted[frame] && source.onTrunk(frame) == 0) {
                    continue;
                }
                if (frame > first + 1) {
                    double farther = reach((isBall ? pads : ends)[limb], first, frame, own.up)
                            - reach((isBall ? source.pads : source.ends)[limb], first, frame, own.up);
                    slides.add(new Contacts.Miss(
                            "slides by %.0f%% of a leg",
                            Math.max(0, 100 * farther / own.leg),
                            NOTICED_PERCENT,
                            own.body.lastJoint(leg),
                            frames.time(first)));
                }
                first = frame + 1;
            }
        }
        return slides;
    }

    private static double reach(Vector3f[] path, int first, int end, Vector3fc up) {
        return IntStream.range(first, end)
                .mapToDouble(frame -> Turner.flatten(path[frame].sub(path[first], new Vector3f()), up)
                        .length())
                .max()
                .orElse(0);
    }
}
