package versor.app.internal.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.samples.internal.drive.Stick;
import versor.samples.internal.ui.Refusal;

class StickFileTest {
    @TempDir
    Path folder;

    private StickTrack read(String text, String encoding) throws IOException {
        return StickFile.read(Files.writeString(folder.resolve("stick.csv"), text, Charset.forName(encoding)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,x,z,facing\n0.5,-1.5,2,90\n1,0,1,\n2,0,0",
                "Facing;Z;TIME;x\r\n90;2;0,5;-1,5\r\n;1;1;0\r\n;0;2;0\r\n;;;\r\n\r\n",
                "time\tx\tz\tfacing\t\t\r0,5\t−1,5\t2\t450\t\t\r1\t0\t1\t\r2\t0\t0\t\t\t\r",
                "\"time\",\"x\",\"z\",\"facing\"\n\"0,5\",\"-1,5\",\"2\",\"90\"\n1,0,1,\"\"\n2,0,0,\n",
                "sep=|\n\n time | x | z | facing\n 5E-1 | -1.5\u00A0| +2. | 90\n1|9|9|9\n1|0|1| \n2|0|0|||\n",
                "sep=;\r\n;time;x;z;facing\r\n;0,5;-1,5;2;90\r\n;1;-0;1;\r\n;2;0;0;\r\n"
            })
    void everySpellingOfATableGivesTheSameTrack(String text) throws IOException {
        for (String encoding : new String[] {"plain", "UTF-8", "UTF-16LE", "UTF-16BE"}) {
            StickTrack track = encoding.equals("plain") ? read(text, "UTF-8") : read("\uFEFF" + text, encoding);
            assertThat(track.frames()).isEqualTo(120);
            assertThat(track.at(29)).isEqualTo(Stick.AT_REST);
            assertThat(track.at(30)).isEqualTo(track.at(59)).isEqualTo(new Stick(-1.5f, 2, (float) (Math.PI / 2)));
            assertThat(track.at(60)).isEqualTo(track.at(119)).isEqualTo(new Stick(0, 1, Float.NaN));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void roundedTimesSelectTheirFrames(int places) throws IOException {
        StringBuilder text = new StringBuilder("time,x,z\n");
        for (int frame = 0; frame <= 601; frame++) {
            text.append(String.format(Locale.ROOT, "%." + places + "f,%d,0\n", frame / 60.0, frame % 7));
        }
        StickTrack track = read(text.toString(), "UTF-8");
        assertThat(track.frames()).isEqualTo(601);
        for (int frame = 0; frame < 601; frame++) {
            assertThat(track.at(frame).x()).isEqualTo(frame % 7);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /                          | 1 | the file is empty
            //time,x,z/                | 3 | no rows
            time,x/1,0                 | 1 | "z" is missing
            time,x,y,z/1,0,0,0         | 1 | "y" is unknown
            0,0,1/2,0,0                | 1 | the header is time,x,z
            time,x,z,X/1,0,0,0         | 1 | "x" is repeated
            time,x,z/0,0,1//1,NaN,0    | 4 | x must be a finite number
            time,x,z/1,0,1e999         | 2 | z must be a finite number
            time,x,z/1,1f,0            | 2 | but is "1f"
            time,x,z/1,,0              | 2 | but is empty
            time,x,z,facing/1,0,0,left | 2 | facing must be a finite number
            time,x,z/-1,0,0            | 2 | is negative
            time,x,z/2,0,0/1,0,0       | 3 | earlier
            time,x,z/1,0               | 2 | has 2 cells, but the header has 3
            time,x,z/1,0,1,5           | 2 | has 4 cells
            time,x,z,/1,0,1,5          | 2 | a column with no name
            time,x,z/1,"0,1            | 2 | not closed
            time,x,z/0,0,1             | 2 | no length
            time,x,z/0,0,1/4000,0,0    | 3 | times are in seconds
            time,x,z/0,0,140/4,0,0     | 2 | metres a second
            """)
    void aMistakeNamesItsLine(String lines, int line, String cause) {
        assertThatThrownBy(() -> read(lines.replace("/", "\r\n"), "UTF-8"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("stick.csv, line " + line + ": ", cause);
    }

    @Test
    void aWorkbookIsNotTakenForText() {
        assertThatThrownBy(() -> read("PK\3\4\24\0", "UTF-8")).hasMessageContaining("as CSV");
    }
}
