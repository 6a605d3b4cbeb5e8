# Makes decoder-lite's photos jar: the API, the pyramid, and what they use of fixed-point.
-keep public class dev.frond.decoder.* { public protected *; }
-keepattributes EnclosingMethod,Exceptions,InnerClasses

# This puts the other kinds out of reach.
-assumevalues class dev.frond.decoder.Kinds { boolean isPhotosJar() return true; }

-optimizationpasses 5
# Making a field private would also take its final away.
# Giving a field the type of its only class would keep the tiles within reach.
-optimizations !field/marking/private,!field/specialization/*,!method/specialization/*
-allowaccessmodification

# A JIT compiles the loops over rows best when each keeps a method of its own.
-keepclassmembers,allowobfuscation,allowshrinking class dev.frond.decoder.internal.pyramid.* {
  private <methods>;
}

# Every entry's path is in a jar twice, uncompressed. The new names also keep this copy of
# fixed-point apart from the real one.
-repackageclasses frond
-overloadaggressively
-dontusemixedcaseclassnames

# Stack maps would be a twelfth of the jar, and class files of Java 5 need none.
-target 1.5
-dontpreverify

-dontnote
-forceprocessing
