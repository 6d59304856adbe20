package versor.model.internal.child;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import versor.model.ModelException;
import versor.model.internal.Fault;

/**
 * What the parent and the child say to each other. The child asks in marked lines of its output, which native code and
 * the JVM write to as well; the parent answers on its input. The model comes back in a file.
 */
final class Protocol {
    static final String MARK = "versor-child:";
    static final String STARTED = "started";
    static final String EXACT = "exact";
    static final String TEXTURE = "texture";

    private static final String SUCCESS = "";
    private static final int LONGEST_REASON = 2000;

    private Protocol() {}

    /** Returns a request on a line of its own. */
    static byte[] request(String verb, String reference) {
        return ("\n" + MARK + verb + ":"
                        + Base64.getEncoder().encodeToString(reference.getBytes(StandardCharsets.UTF_8)) + "\n")
                .getBytes(StandardCharsets.US_ASCII);
    }

    static String verbOf(String request) {
        return request.substring(MARK.length(), request.lastIndexOf(':'));
    }

    static String referenceOf(String request) {
        return new String(
                Base64.getDecoder().decode(request.substring(request.lastIndexOf(':') + 1)), StandardCharsets.UTF_8);
    }

    static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static byte[] readBytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }

    static void writeSuccess(DataOutputStream out) throws IOException {
        out.writeUTF(SUCCESS);
    }

    static void writeFailure(DataOutputStream out, ModelException.Kind kind, String reason) throws IOException {
        out.writeUTF(kind.name());
        out.writeUTF(reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
    }

    /** Returns if a result follows, and otherwise throws the other side's refusal. */
    static void readOutcome(DataInputStream in) throws IOException {
        String outcome = in.readUTF();
        if (!outcome.equals(SUCCESS)) {
            throw new Fault(ModelException.Kind.valueOf(outcome), in.readUTF());
        }
    }
}
