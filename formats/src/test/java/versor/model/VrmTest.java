package versor.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.skeleton.Skeleton;

class VrmTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "VRM | [{'bone':'hips','node':1},{'bone':'head','node':0},{'bone':'jaw','node':-1}]",
                "VRMC_vrm | {'hips':{'node':1},'head':{'node':0}}",
                "VRMC_vrm_animation | {'hips':{'node':1},'head':{'node':0}}"
            })
    void theFilesOwnMapGivesTheRoles(String extension, String bones) throws IOException {
        String json =
                "{'asset':{'version':'2.0'},'scenes':[{'nodes':[1]}],'nodes':[{'name':'a'},{'name':'b','children':[0]}],"
                        + "'extensionsUsed':['%1$s'],'extensions':{'%1$s':{'humanoid':{'humanBones':%2$s}}}}";
        Path file = Files.writeString(
                folder.resolve("body.gltf"), json.formatted(extension, bones).replace('\'', '"'));
        Skeleton skeleton = Models.load(file).skeleton();
        assertThat(skeleton.roles()).isEqualTo(Map.of("hips", skeleton.joint("b"), "head", skeleton.joint("a")));
    }
}
