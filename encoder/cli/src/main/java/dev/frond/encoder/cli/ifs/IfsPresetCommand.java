package dev.frond.encoder.cli.ifs;

import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.scene.Scene;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code frond ifs preset}. */
@Command(
    name = "preset",
    description = "Write a preset's scene file, to start from (default: to standard output).")
final class IfsPresetCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "One that frond ifs list shows.")
  private String name;

  @Mixin private OutputFlags outputs;

  @Override
  public Integer call() throws IOException {
    byte[] text =
        Scene.presetText(name)
            .orElseThrow(
                () ->
                    new FileFailure(
                        name,
                        "no such preset; the presets are " + String.join(", ", Scene.PRESETS)));
    (outputs.given() ? outputs.orNamed(name + ".scene") : OutputFile.pipe()).write(text);
    return ExitCode.DONE;
  }
}
