package dev.frond.samples.build;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** Extracts the classes of every Android archive in a folder: {@code Unpack AARS CLASSES}. */
public final class Unpack {
  private Unpack() {}

  public static void main(String[] args) throws IOException {
    try (DirectoryStream<Path> aars = Files.newDirectoryStream(Path.of(args[0]), "*.aar")) {
      for (Path aar : aars) {
        unpack(aar, Path.of(args[1]).normalize());
      }
    }
  }

  private static void unpack(Path path, Path classes) throws IOException {
    try (ZipFile aar = new ZipFile(path.toFile());
        ZipInputStream jar = new ZipInputStream(aar.getInputStream(aar.getEntry("classes.jar")))) {
      for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
        Path file = classes.resolve(entry.getName()).normalize();
        if (entry.getName().endsWith(".class") && file.startsWith(classes)) {
          Files.createDirectories(file.getParent());
          Files.write(file, jar.readAllBytes());
        }
      }
    }
  }
}
