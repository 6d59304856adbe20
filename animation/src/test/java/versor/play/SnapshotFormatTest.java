package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.spring.Spring;
import versor.spring.SpringBones;

class SnapshotFormatTest {
    private final Skeleton skeleton = Rigs.chain(4);
    private final Clip walk = moving("walk", 1).withEvent("step", 0.5);
    private final Clip jump =
            moving("jump", 2).withWindow("flight", 0.1, 0.9).withCurve("grip", new float[] {0, 1}, new float[] {1, 3});
    private final StateMachine machine = StateMachine.builder()
            .parameter("speed", 0, 0.5)
            .trigger("jump")
            .state(
                    "on foot",
                    StateMachine.builder()
                            .state(
                                    "move",
                                    BlendSpace.along("speed").with(walk, 0).with(jump, 1))
                            .build())
            .state("jump", jump, Repeat.ONCE)
            .transition(Transition.between("on foot", "jump", 1).on("jump").keepPhase())
            .layer("arms", LayerOptions.of(JointMask.branch(skeleton, 2)).weight(0.5f), walk)
            .build();
    private final SnapshotFormat format = new SnapshotFormat(skeleton, List.of(machine));

    private Clip moving(String name, float metres) {
        return new Clip(
                name,
                skeleton,
                List.of(
                        Rigs.linear(Channel.TRANSLATION, 0, 1, 0, 0, 0, 0, 0, metres),
                        Rigs.spin(2, 1, 0, 170 * metres - 170, 0)));
    }

    /** A character, with all that its game sees. */
    private final class Hero {
        final Animator animator = new Animator(skeleton);
        final Layer layer = animator.addLayer(JointMask.branch(skeleton, 1));
        final RootMotion motion = animator.extractRootMotion(0);
        final SpringBones springs =
                new SpringBones(skeleton, List.of(Spring.chain(2, 3).withGravity(new Vector3f(1, 0, 0))));

        /** Goes to the moment that is stored in {@code snapshot-1.bin}, in which every part of a snapshot has something to hold. */
        Hero busy() {
            animator.play(machine).set("speed", 1).fadeFrom(new Pose(skeleton), 2);
            layer.play(jump);
            step();
            layer.setInertial(true).fade(walk, Repeat.ONCE, 1).queueStop(0.25);
            animator.trigger("jump");
            motion.warpTo("flight", new Matrix4f(), new Vector3f(1, 0, 2), 1);
            step();
            animator.layer("arms").play(jump).setSpeed(0.5);
            step();
            animator.layer("arms").setWeight(0);
            return this;
        }

        float[] step() {
            animator.update(0.125);
            springs.update(animator.pose(), new Matrix4f(), 0.125);
            float[] seen = new float[35];
            animator.pose().modelMatrix(3, new Matrix4f()).get(seen);
            motion.applyTo(new Matrix4f()).get(seen, 16);
            seen[32] = animator.curve("grip");
            seen[33] = animator.parameter("speed");
            seen[34] = animator.isOpen("flight") ? 1 : 0;
            return seen;
        }

        byte[] bytes() {
            return format.write(animator.save(new Snapshot(), springs));
        }
    }

    @Test
    void bytesOfVersion1PlayOnAsTheGameThatWroteThem() throws IOException {
        Hero restored = new Hero();
        try (InputStream in = getClass().getResourceAsStream("snapshot-1.bin")) {
            restored.animator.restore(format.read(in.readAllBytes()), restored.springs);
        }
        Hero original = new Hero().busy();
        assertThat(restored.animator.state()).isEqualTo("jump");
        for (int frame = 0; frame < 20; frame++) {
            // Poses were stored with one kernel's rounding, which an inertial fade's velocities magnify.
            assertThat(restored.step()).containsExactly(original.step(), within(1e-3f));
        }
    }

    @Test
    void aPlainCharacterTakesFewBytes() {
        Animator animator = new Animator(skeleton).play(walk);
        animator.update(0.123);
        assertThat(format.write(animator.save(new Snapshot()))).hasSizeLessThan(128);
    }

    @Test
    void everyChangedOrMissingByteIsNoticed() {
        byte[] bytes = new Hero().busy().bytes();
        for (int i = 0; i < bytes.length; i++) {
            byte[] changed = bytes.clone();
            changed[i] ^= (byte) (1 << (i % 8));
            for (byte[] damaged : List.of(changed, Arrays.copyOf(bytes, i))) {
                assertThatThrownBy(() -> format.read(damaged))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining("damaged");
            }
        }
    }

    private static byte[] withByte(byte[] bytes, int index, int value) {
        byte[] changed = bytes.clone();
        changed[index] = (byte) value;
        CRC32 crc = new CRC32();
        crc.update(changed, 0, changed.length - 4);
        return ByteBuffer.wrap(changed)
                .putInt(changed.length - 4, (int) crc.getValue())
                .array();
    }

    @Test
    @Timeout(60)
    void wrongBytesWithARightChecksumAreRefusedWithNothingLostOrElseAreRead() {
        byte[] bytes = new Hero().busy().bytes();
        int refused = 0;
        for (int i = 0; i < bytes.length - 4; i++) {
            for (int value : new int[] {0, 1, 5, 200, 253}) {
                Hero character = new Hero();
                character.animator.play(walk).update(0.3);
                Matrix4f before = character.animator.pose().modelMatrix(3, new Matrix4f());
                try {
                    character.animator.restore(format.read(withByte(bytes, i, value)), character.springs);
                } catch (IllegalArgumentException refusal) {
                    refused++;
                    assertThat(character.animator.pose().modelMatrix(3, new Matrix4f()))
                            .isEqualTo(before);
                }
            }
        }
        assertThat(refused).isGreaterThan(bytes.length);
    }

    @Test
    void bytesOutlastANewStateAndALongerClip() {
        Animator old = new Animator(skeleton)
                .play(StateMachine.builder()
                        .state("idle", jump)
                        .state("walk", walk)
                        .build());
        old.enter("walk", 0).update(0.5);
        byte[] bytes = new SnapshotFormat(skeleton, List.of(old.machine())).write(old.save(new Snapshot()));
        StateMachine patched = StateMachine.builder()
                .state("idle", jump)
                .state("swim", moving("swim", 1))
                .state("walk", new Clip("walk", skeleton, walk.tracks(), 4))
                .build();
        Animator later = new Animator(skeleton).restore(new SnapshotFormat(skeleton, List.of(patched)).read(bytes));
        assertThat(later.state()).isEqualTo("walk");
        assertThat(later.time()).isEqualTo(2);
    }

    @Test
    void whatDoesNotFitIsNamed() {
        Hero character = new Hero().busy();
        byte[] bytes = character.bytes();
        assertThatThrownBy(() -> format.read(withByte(bytes, 4, 2))).hasMessageContaining("version 2");
        assertThatThrownBy(() -> new SnapshotFormat(Rigs.chain(2), List.of()).read(bytes))
                .hasMessageContaining("another skeleton");
        assertThatThrownBy(() -> new SnapshotFormat(skeleton, List.of(walk)).read(bytes))
                .hasMessageContaining("was not given");
        assertThatThrownBy(() -> new Animator(skeleton).restore(format.read(bytes)))
                .hasMessageContaining("lacks layer 0");
        assertThatThrownBy(() -> character.animator.restore(format.read(bytes), new SpringBones(skeleton, List.of())))
                .hasMessageContaining("other joints or colliders");
        assertThatThrownBy(() -> character.animator.restore(character.animator.save(new Snapshot()), character.springs))
                .hasMessageContaining("without springs");
        character.animator.play(moving("stranger", 1));
        assertThatThrownBy(character::bytes).hasMessageContaining("Clip \"stranger\" is in the snapshot");
    }
}
