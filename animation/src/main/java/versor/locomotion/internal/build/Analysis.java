package versor.locomotion.internal.build;

import java.util.BitSet;
import versor.clip.Clip;
import versor.locomotion.internal.body.Biped;

/** All that is worked out from one clip alone. {@code stepping} holds the frames of its gaits. */
record Analysis(Capture capture, FootContacts contacts, CharacterPath path, BitSet stepping) {
    static Analysis of(Clip clip, Biped biped) {
        Capture capture = new Capture(clip, biped);
        FootContacts contacts = new FootContacts(capture);
        CharacterPath path = new CharacterPath(capture, contacts);
        return new Analysis(capture, contacts, path, Steps.find(capture, contacts, path));
    }

    /** Returns the pelvis's height above the floor, in legs. */
    float height(int frame) {
        return (capture.at(frame).pelvis().y() - contacts.floor[frame]) / capture.biped.legLength;
    }

    /** Returns legs a second. */
    float speed(int frame) {
        return path.speed(frame) / capture.biped.legLength;
    }
}
