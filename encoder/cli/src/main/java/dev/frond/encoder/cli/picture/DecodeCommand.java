package dev.frond.encoder.cli.picture;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.encoder.cli.batch.BatchFlags;
import dev.frond.encoder.cli.batch.InputType;
import dev.frond.encoder.cli.batch.Ledger;
import dev.frond.encoder.cli.batch.Outcome;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.io.Channels;
import dev.frond.encoder.io.FileSource;
import dev.frond.encoder.io.PictureFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code frond decode}. */
@Command(
    name = "decode",
    description = "Turn .frond files of any kind into PNG or PNM pictures of any size.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond decode photo.frond -o back.png",
      "  frond decode photo.frond -o detail.png --crop 200,100,64,64 --scale 8",
      "  frond decode thumbs -o previews --fit 96x96 --format ppm"
    })
public final class DecodeCommand implements Callable<Integer> {
  @Mixin private ViewFlags views;

  @Option(names = "--partial", description = "Make the best of a file that is cut off or damaged.")
  private boolean partial;

  @Option(
      names = "--format",
      paramLabel = "png|ppm|pgm|pnm|pam",
      description = "What to write (default: by the extension of -o, or else png).")
  private @Nullable PictureFormat format;

  @Option(
      names = "--max-pixels",
      paramLabel = "N",
      description =
          "Refuse a larger picture or output (default and most: ${DEFAULT-VALUE}, which a tiled picture may exceed).")
  private int maxPixels = Limits.DEFAULT.pixels();

  @Mixin private BatchFlags files;

  @Override
  public Integer call() throws IOException, InterruptedException {
    views.check();
    if (maxPixels < 1) {
      throw new UsageException("--max-pixels must be at least 1, not " + maxPixels);
    }
    String extension = Objects.requireNonNullElse(format, PictureFormat.PNG).extension();
    return files.run(InputType.FROND, extension, new Ledger(false), this::decode);
  }

  private Outcome decode(InputFile input, OutputFile output) throws IOException {
    output.checked();
    PictureFormat chosen = format == null ? output.pictureFormat() : format;
    if (isTiledOnDisk(input.checked())) {
      try (FileSource source = new FileSource(input.path())) {
        FrondFile file = Frond.open(source);
        return describe(decode(input, file, Files.size(input.path()), output, chosen));
      }
    }
    byte[] bytes = input.bytes();
    FrondFile file = Frond.open(bytes);
    Plan plan = decode(input, file, bytes.length, output, chosen);
    if (!partial && !views.crops()) {
      SceneThumbnails.advise(bytes, file, plan, input::warn);
    }
    return describe(plan);
  }

  private static boolean isTiledOnDisk(InputFile input) throws IOException {
    if (input.isPipe() || !Files.isRegularFile(input.path())) {
      return false;
    }
    try (FileSource source = new FileSource(input.path())) {
      return Frond.open(source).isTiled();
    }
  }

  private static Outcome describe(Plan plan) {
    return new Outcome.Done(plan.width() + "x" + plan.height(), Map.of());
  }

  private Plan decode(
      InputFile input, FrondFile file, long length, OutputFile output, PictureFormat chosen)
      throws IOException {
    View view = partial ? views.view(file).partial() : views.view(file);
    Plan plan = file.plan(view, Limits.DEFAULT.withPixels(maxPixels));
    Channels channels = Channels.of(file.hasColour(), file.hasAlpha());
    try {
      output.writePicture(plan, channels, chosen, files.threadsPerFile());
    } catch (FrondException e) {
      boolean partialMayHelp = e.reason() == Reason.TRUNCATED || e.reason() == Reason.DAMAGED;
      throw partialMayHelp && !partial ? new IOException(e.getMessage() + "; try --partial", e) : e;
    }
    if (length < plan.bytesNeeded()) {
      input.warn("cut off after " + length + " of " + file.sizeBytes() + " bytes");
    } else if (partial && !plan.isComplete()) {
      input.warn("damaged, so some of the picture is blurred or missing");
    }
    return plan;
  }
}
