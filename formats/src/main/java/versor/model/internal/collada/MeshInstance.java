package versor.model.internal.collada;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import versor.model.internal.Fault;
import versor.model.internal.Source;

/** One node's use of a geometry, through a skin and a morph if it has them. */
record MeshInstance(Xml element, int joint, Xml geometry, Xml skin, MorphController morph, int firstMorph) {
    /** Finds every mesh of the scene, and adds their morphs to the tree. */
    static List<MeshInstance> all(SceneTree tree, Document document) {
        // Blender writes a morph for a geometry, and then uses the geometry as if it had none.
        Map<Xml, Xml> unusedMorphs = new HashMap<>();
        Set<Xml> used = Stream.concat(
                        tree.nodes.stream()
                                .flatMap(node -> node.all("instance_controller").stream())
                                .map(instance -> instance.attribute("url")),
                        document.library("controllers", "controller").stream()
                                .map(controller -> controller.child("skin").attribute("source")))
                .map(url -> document.find(url, "controller"))
                .collect(Collectors.toSet());
        for (Xml controller : document.library("controllers", "controller")) {
            if (controller.child("morph").exists() && !used.contains(controller)) {
                unusedMorphs.putIfAbsent(
                        document.find(controller.child("morph").attribute("source"), "geometry"),
                        controller.child("morph"));
            }
        }
        Map<Xml, MorphController> morphs = new HashMap<>();
        List<MeshInstance> instances = new ArrayList<>();
        for (int joint = 0; joint < tree.nodes.size(); joint++) {
            for (Xml element : tree.nodes.get(joint).children) {
                if (element.name.equals("instance_geometry") || element.name.equals("instance_controller")) {
                    Map<String, Xml> chain = chain(element, document);
                    Xml geometry = chain.getOrDefault("geometry", Xml.ABSENT);
                    MorphController morph = morphs.computeIfAbsent(
                            chain.getOrDefault("morph", unusedMorphs.getOrDefault(geometry, Xml.ABSENT)),
                            own -> new MorphController(own, document));
                    if (geometry.exists()) {
                        instances.add(new MeshInstance(
                                element,
                                joint,
                                geometry,
                                chain.getOrDefault("skin", Xml.ABSENT),
                                morph,
                                addMorphs(morph, joint, tree, document.source)));
                    }
                }
            }
        }
        return instances;
    }

    /** Follows controllers down to their geometry, and returns what it passed, by kind. */
    private static Map<String, Xml> chain(Xml instance, Document document) {
        Map<String, Xml> chain = new HashMap<>();
        Xml at = document.follow(instance, "url", instance.name.substring("instance_".length()));
        while (at.name.equals("controller")) {
            Xml deformer = at.child("skin").or(at.child("morph"));
            if (!deformer.exists() || chain.putIfAbsent(deformer.name, deformer) != null) {
                throw Fault.unsupported("controller " + Fault.quoted(at.label())
                        + " must lead through at most one skin and one morph to a geometry");
            }
            Xml next = document.find(deformer.attribute("source"), "geometry");
            at = next.name.equals("controller") ? next : document.follow(deformer, "source", "geometry");
        }
        chain.put("geometry", at);
        return chain;
    }

    /** Returns the first one's index. */
    private static int addMorphs(MorphController morph, int joint, SceneTree tree, Source source) {
        source.reserve(1000 + 200L * morph.targets.size());
        int first = 0;
        for (int target = 0; target < morph.targets.size(); target++) {
            first = tree.builder.addMorph(morph.targets.get(target).label(), joint, morph.restWeight(target)) - target;
        }
        return first;
    }
}
