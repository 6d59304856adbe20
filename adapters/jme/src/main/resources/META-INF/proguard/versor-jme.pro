# jMonkeyEngine makes loaders by reflection, and finds the classes in a j3o file by their names.
-keep class versor.jme.VersorLoader { public <init>(); }
-keep class versor.jme.AnimatorControl { <init>(); }
-keep class versor.jme.Posed* { <init>(); }
-keep class versor.jme.StoredModel { <init>(); }
