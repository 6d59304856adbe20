/** Rotations, skeletons, clips, playback and skinning, with no files and no graphics. */
@SuppressWarnings("module") // The modules that share the internals are built after this one.
module dev.versor.animation {
    requires transitive org.joml;
    requires static transitive org.jspecify;
    requires jdk.management;
    requires static jdk.incubator.vector;

    exports versor.clip;
    exports versor.compare;
    exports versor.compress;
    exports versor.deform;
    exports versor.edit;
    exports versor.ik;
    exports versor.locomotion;
    exports versor.play;
    exports versor.retarget;
    exports versor.rotation;
    exports versor.skeleton;
    exports versor.skin;
    exports versor.spring;
    exports versor.clip.internal to
            dev.versor.formats,
            dev.versor.engine,
            dev.versor.samples,
            dev.versor.app;
    exports versor.internal to
            dev.versor.formats,
            dev.versor.engine,
            dev.versor.samples,
            dev.versor.app,
            dev.versor.benchmarks;
    exports versor.internal.kernel to
            dev.versor.formats,
            dev.versor.app,
            dev.versor.benchmarks;
    exports versor.play.internal.reach to
            dev.versor.formats;
    exports versor.retarget.internal to
            dev.versor.formats,
            dev.versor.app;
    exports versor.retarget.internal.check to
            dev.versor.formats,
            dev.versor.app;
    exports versor.retarget.internal.contacts to
            dev.versor.formats;
    exports versor.retarget.internal.rig to
            dev.versor.formats,
            dev.versor.app;
    exports versor.retarget.internal.roles to
            dev.versor.formats,
            dev.versor.app;
    exports versor.skeleton.internal to
            dev.versor.formats;
    exports versor.skin.internal to
            dev.versor.formats;
}
