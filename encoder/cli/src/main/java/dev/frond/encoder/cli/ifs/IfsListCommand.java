package dev.frond.encoder.cli.ifs;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.Messages;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.scene.Scene;
import dev.frond.encoder.scene.SceneCatalogue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code frond ifs list}. */
@Command(name = "list", description = "List the entries of a file, or else the presets.")
final class IfsListCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "SOURCE",
      description = "An .ifs, .flame or scene file, or a table.")
  private @Nullable InputFile source;

  @Override
  public Integer call() throws IOException {
    boolean sound = true;
    if (source != null) {
      sound = list(source, IfsSource.open(source).entries());
    } else {
      for (String name : Scene.PRESETS) {
        SceneCatalogue preset = SceneCatalogue.of(name, Scene.presetText(name).orElseThrow());
        sound &= list(new InputFile(Path.of(name)), preset.entries());
      }
    }
    return sound ? ExitCode.DONE : ExitCode.BAD_INPUT;
  }

  /** Returns false if an entry has a syntax error. The others are listed all the same. */
  private static boolean list(InputFile input, List<SceneCatalogue.Entry> entries) {
    boolean sound = true;
    for (SceneCatalogue.Entry entry : entries) {
      try {
        String summary =
            entry.isThreeDimensional()
                ? "3-D, which Frond does not draw"
                : entry.read(warning -> {}).summary();
        Messages.print(System.out, String.format(Locale.ROOT, "%-18s  %s", entry.name(), summary));
      } catch (EncodeException e) {
        Messages.error(FileFailure.of(input.name(), e));
        sound = false;
      }
    }
    return sound;
  }
}
