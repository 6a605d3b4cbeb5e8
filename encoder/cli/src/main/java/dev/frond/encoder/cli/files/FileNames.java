package dev.frond.encoder.cli.files;

import dev.frond.encoder.rules.FolderRules;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The names of local files. On Unix a name is bytes, which need not be text. A {@link Path} that
 * comes from a listing keeps them, and so does its URI, but its string does not.
 */
public final class FileNames {
  /** What a string has in place of bytes that are not text. */
  private static final char LOST = '\uFFFD';

  private FileNames() {}

  /** Returns the name without its folder. */
  public static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  public static String stem(Path path) {
    return FolderRules.stem(name(path));
  }

  public static String extension(Path path) {
    return FolderRules.extension(name(path));
  }

  static boolean isText(Path path) {
    return path.toString().indexOf(LOST) < 0;
  }

  /** Returns the output beside an input, whose name it keeps byte for byte. */
  static Path withExtension(Path input, String extension) {
    if (isText(input)) {
      return input.resolveSibling(FolderRules.outputName(name(input), extension));
    }
    String uri = input.toUri().toString();
    int nameStart = uri.lastIndexOf('/') + 1;
    String output =
        uri.substring(0, nameStart) + FolderRules.outputName(uri.substring(nameStart), extension);
    return input.resolveSibling(Path.of(URI.create(output)).getFileName());
  }

  /** Arguments arrive as strings, so a name that is not text is sought in its folder. */
  public static Path typed(String argument) {
    Path path = Path.of(argument);
    if (isText(path)) {
      return path;
    }
    Path found = path.getRoot() == null ? Path.of("") : path.getRoot();
    for (Path name : path) {
      found = isText(name) ? found.resolve(name) : onlyLookalike(found, name);
    }
    return found;
  }

  private static Path onlyLookalike(Path folder, Path name) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> alike = entries.filter(entry -> name(entry).equals(name.toString())).toList();
      return alike.size() == 1 ? alike.get(0) : folder.resolve(name);
    } catch (IOException e) {
      return folder.resolve(name); // Using it will fail in the same way, and say why.
    }
  }
}
