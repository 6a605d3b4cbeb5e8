# Shrinks decoder-lite's main jar: internal names become short, and what only the encoder calls is
# left out. The instructions stay as they were compiled.
-dontoptimize
-keep public class dev.frond.decoder.*, dev.frond.decoder.signal.Signal { public protected *; }
-keepattributes EnclosingMethod,Exceptions,InnerClasses,Signature

# Every entry's path is in a jar twice, uncompressed.
-repackageclasses dev.frond.a
-dontusemixedcaseclassnames

-dontnote
-forceprocessing
