package versor.model.internal.bvh;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.TextCursor;

/** The MOTION section: a table of numbers with a row for each frame. */
final class Frames {
    /** Seconds, one for each whole frame that is present. */
    final float[] times;

    private final int width;
    private float[] numbers = new float[1024];
    private int count;

    /** Names the first line that holds the end of one frame and part of the next. */
    private @Nullable Fault misfit;

    Frames(Words words, int width, Source source) {
        this.width = width;
        words.expect("Frames");
        long declared = (long) words.number();
        words.expect("Frame");
        words.expect("Time");
        double step = words.number();
        readNumbers(words, source);

        int present = width == 0 ? 0 : count / width;
        if (misfit != null && count != (double) declared * width) {
            throw misfit;
        }
        if (present > 1 && !(step > 0)) {
            throw Fault.malformed("its frame time must be a positive number, but is " + step);
        }
        if (width > 0 && count != (double) declared * width) {
            source.warn("The file declares " + declared + " frames but has " + present
                    + (count % width == 0 ? "" : " and part of another") + "; " + present + " were loaded");
        }
        times = new float[present];
        for (int frame = 0; frame < present; frame++) {
            times[frame] = (float) (frame * step);
        }
    }

    private void readNumbers(Words words, Source source) {
        TextCursor cursor = words.cursor;
        int lineStart = 0;
        while (cursor.skipSpace()) {
            if (count == numbers.length) {
                source.reserve(4L * count);
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            if (isCutShortNumber(cursor)) {
                break;
            }
            numbers[count++] = (float) words.number();
            while (cursor.peek() == ' ' || cursor.peek() == '\t') {
                cursor.at++;
            }
            if (cursor.peek() == '\n') {
                if (misfit == null && width > 0 && count % width != 0 && count / width > lineStart / width) {
                    misfit = words.fault("a frame needs " + width + " numbers, one for each channel, but this line has "
                            + (count - lineStart)
                            + (lineStart % width == 0 ? "" : " after " + lineStart % width + " on the line before"));
                }
                lineStart = count;
            }
        }
    }

    private static boolean isCutShortNumber(TextCursor cursor) {
        return cursor.at == cursor.text.length - 1 && cursor.peek() == '-';
    }

    float get(int frame, int column) {
        return numbers[frame * width + column];
    }
}
