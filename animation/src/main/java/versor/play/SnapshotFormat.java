package versor.play;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import versor.clip.ClipEvent;
import versor.clip.ClipWindow;
import versor.clip.Motion;
import versor.clip.internal.ClipAccess;
import versor.internal.Checks;
import versor.play.internal.layer.HeldPose;
import versor.play.internal.motion.RestPose;
import versor.play.internal.snapshot.ByteReader;
import versor.play.internal.snapshot.ByteWriter;
import versor.skeleton.Skeleton;

/**
 * Turns {@link Snapshot}s into versioned bytes and back, for saved games and networks. The bytes name the motions that are
 * playing, so the process that reads them makes a format of the same motions. Immutable, and shareable between threads.
 */
@SuppressWarnings("EnumOrdinal") // The order of the constants is part of the stored format.
public final class SnapshotFormat {
    /** The letters VSNP. */
    private static final int MAGIC = 0x56534E50;

    private static final int VERSION = 1;

    /** What a stored reference is. The order is part of the format. */
    private enum Kind {
        NONE,
        NAME,
        NAMES,
        EVENT,
        WINDOW,
        QUEUED,
        REST_POSE,
        HELD_POSE,
        HELD_POSE_LAYER,
        CATALOGUED
    }

    private final Skeleton skeleton;
    private final int skeletonKey;
    private final MotionCatalog catalog;
    private final RestPose rest;
    private final OwnedLayer heldPoseLayer;

    /**
     * Prepares for all that a character may play. A state machine or a blend space brings what it holds. Clips of one name, and
     * motions of your own, are told apart by their order.
     *
     * @throws IllegalArgumentException if a motion is for another skeleton
     */
    public SnapshotFormat(Skeleton skeleton, List<? extends Motion> motions) {
        motions.forEach(motion -> ClipAccess.requireSkeleton(motion, skeleton));
        this.skeleton = skeleton;
        skeletonKey = (skeleton.jointNames() + " " + skeleton.morphNames()).hashCode();
        catalog = new MotionCatalog(motions);
        rest = new RestPose(skeleton);
        heldPoseLayer = OwnedLayer.ofHeldPose(skeleton);
    }

    /**
     * Returns a snapshot's bytes.
     *
     * @throws IllegalArgumentException naming a motion that this format was not given
     */
    public byte[] write(Snapshot snapshot) {
        snapshot.requireSkeleton(skeleton);
        ByteWriter out = new ByteWriter();
        out.int32(MAGIC);
        out.number(VERSION);
        out.int32(skeletonKey);
        snapshot.buffer.write(out, value -> write(value, out));
        return out.finish();
    }

    private void write(@Nullable Object value, ByteWriter out) {
        Kind kind = kindOf(value);
        out.number(kind.ordinal());
        if (value instanceof String name) {
            out.text(name);
        } else if (value instanceof List<?> names) {
            out.number(names.size());
            names.forEach(name -> out.text((String) name));
        } else if (value instanceof ClipEvent event) {
            out.text(event.name());
            out.number(event.time());
        } else if (value instanceof ClipWindow window) {
            out.text(window.name());
            out.number(window.start());
            out.number(window.end());
        } else if (value instanceof Sequencer.Queued queued) {
            out.number(queued.repeat().ordinal());
            out.number(queued.fadeSeconds());
            write(queued.motion(), out);
        } else if (value != null && kind == Kind.CATALOGUED) {
            out.int32(catalog.keyOf(value));
        }
    }

    private static Kind kindOf(@Nullable Object value) {
        if (value == null) {
            return Kind.NONE;
        } else if (value instanceof String) {
            return Kind.NAME;
        } else if (value instanceof List<?>) {
            return Kind.NAMES;
        } else if (value instanceof ClipEvent) {
            return Kind.EVENT;
        } else if (value instanceof ClipWindow) {
            return Kind.WINDOW;
        } else if (value instanceof Sequencer.Queued) {
            return Kind.QUEUED;
        } else if (value instanceof RestPose) {
            return Kind.REST_POSE;
        } else if (value instanceof HeldPose) {
            return Kind.HELD_POSE;
        }
        return value instanceof OwnedLayer layer && layer.motion() instanceof HeldPose
                ? Kind.HELD_POSE_LAYER
                : Kind.CATALOGUED;
    }

    /**
     * Returns the snapshot that some bytes hold.
     *
     * @throws IllegalArgumentException naming the cause, if they are damaged, of a later version, or of another skeleton or
     *     other motions
     */
    public Snapshot read(byte[] bytes) {
        ByteReader in = new ByteReader(bytes);
        if (in.int32() != MAGIC) {
            throw new IllegalArgumentException("The bytes are not a snapshot's, or their start is damaged");
        }
        in.requireChecksum();
        int version = in.upTo(Integer.MAX_VALUE);
        if (version != VERSION) {
            throw new IllegalArgumentException(
                    "The snapshot is of version " + version + ", and this Versor reads " + VERSION);
        }
        if (in.int32() != skeletonKey) {
            throw new IllegalArgumentException("The snapshot is of another skeleton");
        }
        Snapshot snapshot = Snapshot.readInto(skeleton);
        snapshot.buffer.read(in, () -> read(in, kind(in)));
        in.requireEnd();
        return snapshot;
    }

    private static Kind kind(ByteReader in) {
        return Kind.values()[in.upTo(Kind.values().length - 1)];
    }

    private @Nullable Object read(ByteReader in, Kind kind) {
        return switch (kind) {
            case NONE -> null;
            case NAME -> in.text();
            case NAMES ->
                List.copyOf(
                        IntStream.range(0, in.count()).mapToObj(i -> in.text()).toList());
            case EVENT -> new ClipEvent(in.text(), in.number());
            case WINDOW -> new ClipWindow(in.text(), in.number(), in.number());
            case QUEUED -> readQueued(in);
            case REST_POSE -> rest;
            case HELD_POSE -> heldPoseLayer.motion();
            case HELD_POSE_LAYER -> heldPoseLayer;
            case CATALOGUED -> catalog.entryOf(in.int32());
        };
    }

    private Sequencer.Queued readQueued(ByteReader in) {
        Repeat repeat = Repeat.values()[in.upTo(Repeat.values().length - 1)];
        double fadeSeconds = Checks.notNegative(in.number(), "A queued fade's length");
        Kind kind = kind(in);
        if (kind != Kind.QUEUED && read(in, kind) instanceof Motion motion) {
            return new Sequencer.Queued(motion, repeat, fadeSeconds);
        }
        throw ByteReader.damaged("something that is no motion is queued");
    }
}
