package dev.frond.encoder.cli.ifs;

import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.FileType;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.scene.FractalTransform;
import dev.frond.encoder.scene.LocalIfs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frond ifs local transform}. */
@Command(
    name = "transform",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Write a local IFS whose largest attractor is a black-and-white picture.",
    footerHeading = "%nExamples:%n",
    footer = "  frond ifs local transform logo.png --error 0 -o logo.lifs")
final class IfsLocalTransformCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "PICTURE",
      description = "Its pixels that are darker than middle grey are the set; - is standard input.")
  private InputFile input;

  @Mixin private OutputFlags outputs;

  @Option(
      names = "--error",
      paramLabel = "PIXELS",
      description = "How far black or white may be off, from 0 to 16 (default: 1).")
  private double error = 1;

  @Override
  public Integer call() throws IOException {
    if (!(error >= 0 && error <= FractalTransform.MAX_ERROR)) {
      throw new UsageException(
          "--error must be 0 to " + FractalTransform.MAX_ERROR + ", not " + error);
    }
    PictureFile picture = input.openPicture();
    OutputFile output = outputs.forInput(input, "lifs").checkedFor(FileType.LOCAL_IFS);
    FractalTransform transform = input.blame(() -> FractalTransform.of(picture.picture(), error));
    output.write(transform.text().getBytes(StandardCharsets.UTF_8));
    LocalIfs system = transform.system();
    output.report(
        String.format(
            Locale.ROOT,
            "%s: %s, maps %d, fills %d; error %.2f pixels (collage %.2f), wrong pixels %d (%.2f %%)",
            output.name(),
            system.size(),
            system.maps(),
            system.fills(),
            transform.error(),
            transform.collageError(),
            transform.wrongPixels(),
            100.0 * transform.wrongPixels() / system.size().pixels()));
    return ExitCode.DONE;
  }
}
