package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.skeleton.Pose;

class BvhTest {
    static String bvh(String rotationChannels, String lastFrame) {
        return """
                HIERARCHY
                ROOT Hips
                {
                  OFFSET 0 0 0
                  CHANNELS 6 Xposition Yposition Zposition %s
                  JOINT Tip
                  {
                    OFFSET 1 2 3
                    CHANNELS 3 Zrotation Xrotation Yrotation
                    End Site
                    {
                      OFFSET 0 1 0
                    }
                  }
                }
                MOTION
                Frames: 2
                Frame Time: 0.5
                0 0 0 0 0 0 0 0 0
                %s 0 0 0
                """.formatted(rotationChannels, lastFrame);
    }

    static Vector3f tipAtEnd(Model model) {
        return model.clips()
                .get(0)
                .sample(0.5, new Pose(model.skeleton()))
                .modelPosition(model.skeleton().joint("Tip"), new Vector3f());
    }

    /** Quarter turns about the first two channels' axes, with the first outermost, on (1, 2, 3); then 10 along X. */
    @ParameterizedTest
    @CsvSource({"XYZ, 13, 1, 2", "XZY, 8, -3, 1", "YXZ, 12, -3, -1", "YZX, 13, 1, 2", "ZXY, 13, 1, 2", "ZYX, 8, 3, -1"})
    void anyChannelOrder(String order, float x, float y, float z) {
        String channels = order.replaceAll("[XYZ]", "$0rotation ");
        Model model = Models.load(bvh(channels, "10 0 0 90 90 0").getBytes(StandardCharsets.UTF_8), "walk.bvh");
        assertThat(tipAtEnd(model).distance(x, y, z)).isLessThan(1e-5f);
        assertThat(model.clips().get(0).duration()).isCloseTo(0.5, within(1e-6));
        assertThat(model.parts()).isEmpty();
    }

    @Test
    void namesMayHoldSpaces() {
        String text = bvh("Xrotation Yrotation Zrotation", "0 0 0 0 0 0").replace("Hips", "Bip01 Pelvis ");
        assertThat(Models.load(text.getBytes(StandardCharsets.UTF_8), "a.bvh")
                        .skeleton()
                        .name(0))
                .isEqualTo("Bip01 Pelvis");
    }
}
