package dev.frond.encoder.cli.picture;

import dev.frond.decoder.Frond;
import dev.frond.encoder.Previews;
import dev.frond.encoder.cli.batch.BatchFlags;
import dev.frond.encoder.cli.batch.InputType;
import dev.frond.encoder.cli.batch.Ledger;
import dev.frond.encoder.cli.batch.Outcome;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.Sizes;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code frond trim}. */
@Command(
    name = "trim",
    description =
        "Cut a photo's .frond file down to what a smaller size needs, without encoding again.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond trim photo.frond --fit 320x240 -o small.frond",
      "  frond trim photos -r --fit 640x -o previews"
    })
public final class TrimCommand implements Callable<Integer> {
  @Option(
      names = "--fit",
      required = true,
      paramLabel = "WxH|Wx|xH",
      converter = Sizes.Box.class,
      description = "The box up to which the pixels stay the same.")
  private Size fit;

  @Mixin private BatchFlags files;

  @Override
  public Integer call() throws IOException, InterruptedException {
    return files.run(InputType.FROND, "frond", new Ledger(false), this::trim);
  }

  private Outcome trim(InputFile input, OutputFile output) throws IOException {
    output.checked();
    byte[] file = input.bytes();
    byte[] trimmed = Previews.trim(file, fit);
    output.write(trimmed);
    return new Outcome.Done(
        trimmed.length + " of " + Frond.open(file).sizeBytes() + " bytes", Map.of());
  }
}
