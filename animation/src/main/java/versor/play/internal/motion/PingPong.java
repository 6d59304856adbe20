package versor.play.internal.motion;

import versor.clip.Motion;

/** Cuts a step of a ping-pong at its turns, since an instance is advanced one way at a time. */
final class PingPong {
    private PingPong() {}

    /** Advances an instance between two counts of cycles up to the last turn, and returns the cycles there. */
    static double advanceThroughTurns(
            Motion.Instance instance, Playhead playhead, PlayerContext player, double from, double to) {
        int direction = to < from ? -1 : 1;
        double at = from;
        int quietWays = 0;
        for (double turn = direction * (Math.floor(direction * at) + 1);
                direction * turn < direction * to;
                turn += direction) {
            int pending = player.pendingEvents();
            instance.advance(playhead.phaseOf(at), playhead.phaseOf(turn));
            quietWays = player.pendingEvents() == pending ? quietWays + 1 : 0;
            // A huge step must end. After a whole round trip with no event, the others are left out.
            if (quietWays > 2) {
                turn += direction * 2 * Math.floor(Math.max(0, direction * (to - turn) - 1) / 2);
            }
            at = turn;
        }
        return at;
    }
}
