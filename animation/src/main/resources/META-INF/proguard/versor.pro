# These are used only on HotSpot.
-dontwarn jdk.incubator.vector.**
-dontwarn com.sun.management.**
-dontwarn java.lang.management.**
-dontwarn java.lang.Module
-dontwarn java.lang.ModuleLayer

# EnumMap and EnumSet find an enum's constants by reflection. This covers every jar of Versor.
-keepclassmembers enum versor.** {
    public static **[] values();
    public static ** valueOf(java.lang.String);
}
