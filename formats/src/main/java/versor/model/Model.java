package versor.model;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.internal.Names;
import versor.model.internal.Inside;
import versor.model.internal.gltf.Original;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Bounds;
import versor.skin.PoseBounds;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.spring.Spring;
import versor.spring.SpringBones;

/**
 * A skeleton with its meshes and clips. Immutable, shareable between threads, and free of native memory. Every node of
 * the file's scene is a joint, including those that only carry a mesh.
 */
public final class Model {

    static {
        Inside.lend(new Inside() {
            @Override
            public Texture texture(ByteBuffer image, Texture.Wrap wrapU, Texture.Wrap wrapV, boolean pixelated) {
                return new Texture(
                        image.slice(), wrapU, wrapV, pixelated, Texture.Minification.LINEAR_MIPMAP_LINEAR, 0);
            }

            @Override
            public Model derived(Model from, Model made, List<String> notes) {
                return new Model(
                        made.skeleton, made.parts, made.clips, from.springs, made.warnings, notes, from.original);
            }

            @Override
            public @Nullable Original original(Model model) {
                return model.original;
            }

            @Override
            public Model withOriginal(Model model, Original original) {
                return new Model(
                        model.skeleton, model.parts, model.clips, model.springs, model.warnings, model.notes, original);
            }
        });
    }

    private static final int BOUNDS_STEPS = 120;

    private final Skeleton skeleton;
    private final List<Part> parts;
    private final List<Clip> clips;
    private final List<Spring> springs;
    private final List<String> warnings;
    private final List<String> notes;
    private final @Nullable Original original;

    /** Creates a model from parts and clips that all belong to {@code skeleton}. */
    public Model(Skeleton skeleton, List<Part> parts, List<Clip> clips, List<String> warnings) {
        this(skeleton, parts, clips, List.of(), warnings, List.of(), null);
    }

    private Model(
            Skeleton skeleton,
            List<Part> parts,
            List<Clip> clips,
            List<Spring> springs,
            List<String> warnings,
            List<String> notes,
            @Nullable Original original) {
        this.original = original;
        this.springs = List.copyOf(springs);
        this.notes = List.copyOf(notes);
        this.skeleton = skeleton;
        this.parts = List.copyOf(parts);
        this.clips = List.copyOf(clips);
        this.warnings = List.copyOf(warnings);
        for (Part part : this.parts) {
            if (part.geometry().skin().skeleton() != skeleton) {
                throw new IllegalArgumentException("Part \"" + part.name() + "\" is bound to another skeleton");
            }
        }
        for (Clip clip : this.clips) {
            if (!clip.skeleton().matches(skeleton)) {
                throw new IllegalArgumentException(clip + " animates another skeleton");
            }
        }
    }

    public Skeleton skeleton() {
        return skeleton;
    }

    public List<Part> parts() {
        return parts;
    }

    /** Returns each part's geometry, in order. */
    public List<SkinnedMesh> meshes() {
        return parts.stream().map(Part::geometry).toList();
    }

    /** Returns the skins that the parts use, each once, in order of first use. */
    public List<Skin> skins() {
        return parts.stream().map(part -> part.geometry().skin()).distinct().toList();
    }

    public List<Clip> clips() {
        return clips;
    }

    /**
     * Returns the first clip with this name.
     *
     * @throws IllegalArgumentException listing the nearest names, if there is none
     */
    public Clip clip(String name) {
        return clips.get(
                Names.indexOf("clip", name, clips.stream().map(Clip::name).toList()));
    }

    /** Returns a copy with these clips in place of its own. */
    public Model withClips(List<Clip> others) {
        return new Model(skeleton, parts, others, springs, warnings, notes, original);
    }

    /** Returns a copy with only the named clips, in their present order. */
    public Model withOnlyClips(String... names) {
        return withClipsNamed(true, names);
    }

    /** Returns a copy without the named clips. */
    public Model withoutClips(String... names) {
        return withClipsNamed(false, names);
    }

    private Model withClipsNamed(boolean kept, String... names) {
        List<String> listed = Stream.of(names).map(name -> clip(name).name()).toList();
        return withClips(clips.stream()
                .filter(clip -> listed.contains(clip.name()) == kept)
                .toList());
    }

    /** Returns a VRM's own springs, for {@link SpringBones}. */
    public List<Spring> springs() {
        return springs;
    }

    /** Returns a copy with these springs in place of its own. */
    public Model withSprings(List<Spring> others) {
        return new Model(skeleton, parts, clips, others, warnings, notes, original);
    }

    /** Returns how clips and parts from other files were brought in, one sentence each. */
    public List<String> notes() {
        return notes;
    }

    /** Returns a copy without the named parts, such as the spare weapons that asset packs put in one hand. */
    public Model withoutParts(String... names) {
        List<String> known = parts.stream().map(Part::name).toList();
        for (String name : names) {
            Names.indexOf("part", name, known);
        }
        List<String> unwanted = List.of(names);
        return new Model(
                skeleton,
                parts.stream().filter(part -> !unwanted.contains(part.name())).toList(),
                clips,
                springs,
                warnings,
                notes,
                original);
    }

    /** Returns a calculator of bounds that follow this model's poses. Making one visits every vertex, so keep it. */
    public PoseBounds newPoseBounds() {
        return new PoseBounds(skeleton, meshes());
    }

    /** Returns a model-space box round the whole of a clip, found from poses spread through it. */
    public Bounds bounds(Clip clip) {
        PoseBounds follower = newPoseBounds();
        Pose pose = new Pose(skeleton);
        Bounds bounds = new Bounds();
        for (int step = 0; step <= BOUNDS_STEPS; step++) {
            follower.addTo(bounds, clip.sample(clip.duration() * step / BOUNDS_STEPS, pose));
        }
        return bounds;
    }

    /** Returns what loading could not do, one sentence each. */
    public List<String> warnings() {
        return warnings;
    }
}
