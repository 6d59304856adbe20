package versor.locomotion.internal.build;

import versor.clip.Clip;
import versor.locomotion.internal.body.Biped;

/** All that is worked out from one clip alone. */
record Analysis(Capture capture, FootContacts contacts, CharacterPath path) {
    static Analysis of(Clip clip, Biped biped) {
        Capture capture = new Capture(clip, biped);
        FootContacts contacts = new FootContacts(capture);
        return new Analysis(capture, contacts, new CharacterPath(capture, contacts));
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
