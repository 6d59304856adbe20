package versor.model.internal.fbx;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.internal.Names;
import versor.model.Model;
import versor.model.Part;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.keys.ClipBaker;
import versor.model.internal.keys.Dependence;
import versor.model.internal.keys.Tolerances;
import versor.skeleton.Skeleton;

/** Reads an FBX file: records, then objects, then nodes, meshes and takes. */
public final class FbxReader {
    private final Source source;
    private final Space space;
    private final NodeTree tree;
    private final List<MeshInstance> meshes;
    private final Skeleton skeleton;
    private final List<Part> parts = new ArrayList<>();
    private final List<Clip> clips = new ArrayList<>();

    private FbxReader(Source source, FbxFile file) {
        this.source = source;
        space = new Space(file.globalSettings());
        ObjectGraph graph = new ObjectGraph(file, source);
        LeftOut.warn(graph, source);
        List<Take> takes = Takes.read(file, graph, source);
        tree = new NodeTree(graph, space, source);
        meshes = MeshInstance.all(file, tree, takes, space, source);
        skeleton = tree.builder.build();
        PartReader reader = new PartReader(skeleton, new Materials(graph, source), space, source);
        for (MeshInstance mesh : meshes) {
            parts.addAll(Fault.at("mesh \"" + mesh.node.name + "\"", () -> reader.parts(mesh)));
        }
        Tolerances tolerances = new Tolerances(skeleton, parts);
        for (Take take : takes) {
            if (take.missesItsKeys()) {
                source.warn("Take \"" + take.name
                        + "\" has no keys within the time range that the file states for it, so it may not move");
            }
            bake(take, new ClipBaker(take.name, take.start, take.end, skeleton, tolerances, source));
        }
    }

    public static Model read(Source source, byte[] bytes) {
        FbxReader reader = new FbxReader(source, new FbxFile(bytes, source));
        return new Model(reader.skeleton, reader.parts, reader.clips, source.warnings());
    }

    private void bake(Take take, ClipBaker baker) {
        for (NodeTree.Joint joint : tree.joints) {
            if (take.drives(joint.node())) {
                new NodeTransform(joint.node(), take, space, joint.isTop()).bake(joint.index(), baker);
            }
        }
        meshes.forEach(mesh -> bakeMorphs(mesh, take, baker));
        List<String> unread = take.unread();
        if (!unread.isEmpty()) {
            source.warn("Take \"" + take.name + "\" animates properties that were left out: " + Names.listed(unread));
        }
        // Some tools always write an empty take.
        if (!baker.isEmpty()) {
            clips.add(baker.clip());
        }
    }

    private static void bakeMorphs(MeshInstance mesh, Take take, ClipBaker baker) {
        Vector3d value = new Vector3d();
        int morph = mesh.firstMorph;
        for (BlendChannel channel : mesh.channels) {
            // Blender also animates each channel under its name on the geometry.
            take.ignore(mesh.geometry, channel.owner.name);
            Property percent = take.property(channel.owner, channel.property, 0);
            for (int i = 0; percent.isDriven() && i < channel.names.size(); i++) {
                int stage = i;
                baker.add(
                        Channel.MORPH_WEIGHT,
                        morph + stage,
                        percent.curves(),
                        Dependence.ANY,
                        (time, dest) -> dest[0] = channel.weight(stage, percent.at(time, value).x));
            }
            morph += channel.names.size();
        }
    }
}
