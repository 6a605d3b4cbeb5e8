package dev.frond.encoder.cli.ifs;

import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.scene.Scene;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code frond ifs export}. */
@Command(
    name = "export",
    description =
        "Write a Fractint .ifs file, with an entry for each layer (default: to standard"
            + " output).")
final class IfsExportCommand implements Callable<Integer> {
  @Mixin private IfsSource source;
  @Mixin private OutputFlags outputs;

  @Override
  public Integer call() throws IOException {
    Scene scene = source.read();
    OutputFile output = outputs.given() ? source.output(outputs, "ifs") : OutputFile.pipe();
    output.write(source.input.blame(scene::toFractint).getBytes(StandardCharsets.UTF_8));
    if (outputs.given()) {
      output.report(output.name() + ": " + scene.summary());
    }
    return ExitCode.DONE;
  }
}
