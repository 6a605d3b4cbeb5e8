package dev.frond.encoder.cli.ifs;

import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.files.FileNames;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.scene.Scene;
import dev.frond.encoder.scene.SceneCatalogue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** SOURCE and {@code --name}, as a picocli mixin. A file wins over a preset of the same name. */
final class IfsSource {
  @Parameters(
      index = "0",
      paramLabel = "SOURCE",
      description =
          "An .ifs, .flame or scene file, a table of maps, a preset's name, or - for standard input.")
  InputFile input;

  @Option(
      names = "--name",
      paramLabel = "ENTRY",
      description = "The entry, table or flame (default: the first that is not 3-D).")
  @Nullable String entry;

  static SceneCatalogue open(InputFile input) throws FileFailure {
    Optional<byte[]> preset = preset(input);
    if (preset.isEmpty() && input.name().matches("[\\w-]+") && !Files.exists(input.path())) {
      throw new FileFailure(
          input.name(),
          "no such file or preset; the presets are " + String.join(", ", Scene.PRESETS));
    }
    byte[] text = preset.isPresent() ? preset.get() : input.bytes();
    String name = input.isPipe() ? "scene" : FileNames.stem(input.path());
    return input.blame(() -> SceneCatalogue.of(name, text));
  }

  Scene read() throws FileFailure {
    SceneCatalogue scenes = open(input);
    String name = entry;
    return input.blame(
        () -> name == null ? scenes.readFirst(input::warn) : scenes.read(name, input::warn));
  }

  /** Returns what {@code -o} names, or else a file named after the preset, entry or source. */
  OutputFile output(OutputFlags flags, String extension) throws FileFailure {
    if (preset(input).isPresent()) {
      return flags.orNamed(input.name() + "." + extension);
    } else if (entry == null || input.isPipe()) {
      return flags.forInput(input, extension);
    }
    Path named = input.path().resolveSibling(entry.replaceAll("[^\\p{L}\\p{N}+-]", "_"));
    return flags.orNamed(named + "." + extension).sparing(input);
  }

  private static Optional<byte[]> preset(InputFile input) {
    return Files.isRegularFile(input.path()) ? Optional.empty() : Scene.presetText(input.name());
  }
}
