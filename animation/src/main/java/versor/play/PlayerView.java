package versor.play;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.play.internal.events.Notice;
import versor.play.internal.motion.Parameters;
import versor.play.internal.motion.PlayerContext;
import versor.play.internal.root.RootSetup;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** What a player's motions see of it. A public class cannot implement the internal interface itself. */
final class PlayerView implements PlayerContext {
    private final Player<?> player;

    PlayerView(Player<?> player) {
        this.player = player;
    }

    @Override
    public Skeleton skeleton() {
        return player.skeleton;
    }

    @Override
    public double speed() {
        return player.speed;
    }

    @Override
    public Parameters parameters() {
        return player.animator().values();
    }

    @Override
    public float parameter(String name) {
        return parameters().number(name);
    }

    @Override
    public @Nullable RootSetup root() {
        return player.root();
    }

    @Override
    public @Nullable BitSet mask() {
        return player.includedJoints();
    }

    @Override
    public @Nullable Pose unkeyedValues() {
        return player.unkeyedValues();
    }

    @Override
    public void updateUnkeyedValues() {
        player.updateUnkeyedValues();
    }

    @Override
    public boolean isAudible() {
        return player.isAudible();
    }

    @Override
    public boolean wantsEvents() {
        return player.isAudible()
                && player.animator().hearsEvents()
                && !player.animator().listeners().isFull();
    }

    @Override
    public void emit(ClipEvent event, Clip clip) {
        player.animator().listeners().add(Notice.EVENT, event, clip, player);
    }

    @Override
    public boolean restIsPose() {
        return player instanceof Animator;
    }

    @Override
    public void announce(Notice notice, Object subject) {
        player.animator().listeners().add(notice, subject, null, player);
    }

    @Override
    public boolean isFadingOut() {
        return false;
    }

    @Override
    public int pendingEvents() {
        return player.animator().pendingNotices();
    }

    @Override
    public void blendChanged(boolean cut) {
        player.animator().blendChanged(player.index(), cut);
    }
}
