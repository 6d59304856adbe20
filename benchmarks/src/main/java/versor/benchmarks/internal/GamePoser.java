package versor.benchmarks.internal;

import java.util.Arrays;
import org.joml.Matrix4f;
import versor.skin.Skin;

/** Many {@link GameCharacter}s, each taken as far as its palette. */
final class GamePoser implements Poser {
    private final GameCharacter[] characters;
    private final float[][] palettes;
    private final Skin skin;

    GamePoser(Skin skin, GameCharacter.Graph graph, int count) {
        this.skin = skin;
        characters = new GameCharacter[count];
        Arrays.setAll(characters, character -> new GameCharacter(graph, character));
        palettes = new float[count][Skin.MATRIX_FLOATS * skin.size()];
        // All start in the first state. A cycle spreads them over the others, and lets their buffers grow.
        for (int frame = 0; frame < GameCharacter.CYCLE_FRAMES; frame++) {
            pose(Workload.FRAME_SECONDS);
        }
    }

    @Override
    public void pose(float seconds) {
        for (int character = 0; character < characters.length; character++) {
            characters[character].update(seconds);
            skin.palette(characters[character].animator.pose(), palettes[character], 0);
        }
    }

    @Override
    public Matrix4f matrix(int character, int entry) {
        return Poser.fromRows(palettes[character], Skin.MATRIX_FLOATS * entry);
    }
}
