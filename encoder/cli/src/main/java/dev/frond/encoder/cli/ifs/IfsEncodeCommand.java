package dev.frond.encoder.cli.ifs;

import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.scene.Scene;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code frond ifs encode}. */
@Command(
    name = "encode",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Write a .frond file, which decodes at any size.")
final class IfsEncodeCommand implements Callable<Integer> {
  @Mixin private IfsSource source;
  @Mixin private OutputFlags outputs;
  @Mixin private IfsFlags flags;

  @Override
  public Integer call() throws IOException {
    Scene scene = flags.applyForFile(source.read());
    OutputFile output = source.output(outputs, "frond");
    byte[] file = source.input.blame(() -> scene.encode(source.input::warn));
    output.write(file);
    output.report(output.name() + ": " + scene.size() + ", " + file.length + " bytes");
    return ExitCode.DONE;
  }
}
