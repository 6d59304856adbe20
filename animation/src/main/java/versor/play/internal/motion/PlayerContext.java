package versor.play.internal.motion;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import versor.play.internal.events.EventSink;
import versor.play.internal.events.Notice;
import versor.play.internal.root.RootSetup;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** What plays a set of motions and fades between them: an animator, a layer, or a state machine inside another motion. */
public interface PlayerContext extends EventSink {
    Skeleton skeleton();

    /** Returns the seconds of play to a second of this player's time; negative in reverse. */
    double speed();

    /** Returns the animator's parameters and triggers. */
    Parameters parameters();

    /** Returns a parameter as this player's motions are to see it. */
    float parameter(String name);

    /** Returns what root motion is taken out of clips, if any is. */
    @Nullable
    RootSetup root();

    /** Returns the joints, and after them the morphs, that count in this player's pose; null for all. */
    @Nullable
    BitSet mask();

    /** Returns the pose whose values stand in where a clip has no track, always the same object; or null for the rest pose. */
    @Nullable
    Pose unkeyedValues();

    /** Brings those values up to date. It is to be called before sampling at any time but as the animator makes its pose. */
    void updateUnkeyedValues();

    /** Whether the game is to hear of this player's clips. It does not while the player has no weight. */
    boolean isAudible();

    /** Whether playing nothing gives the rest pose. In a layer it leaves the pose beneath as it is. */
    boolean restIsPose();

    /** Tells the game of a state or a window. */
    void announce(Notice notice, Object subject);

    /** Whether this player is itself part of a motion that is fading out. */
    boolean isFadingOut();

    /** Returns how many events are waiting for the listener. */
    int pendingEvents();

    /** Notes that a fade has begun, or with {@code cut} that the pose has jumped to another. */
    void blendChanged(boolean cut);
}
