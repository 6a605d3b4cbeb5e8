package dev.frond.encoder.cli.picture;

import dev.frond.encoder.cli.batch.BatchFlags;
import dev.frond.encoder.cli.batch.InputType;
import dev.frond.encoder.cli.batch.Ledger;
import dev.frond.encoder.cli.batch.Outcome;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.rules.EarlierOutput;
import dev.frond.encoder.rules.PhotoEncoding;
import dev.frond.encoder.rules.PhotoFlags;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code frond encode}. */
@Command(
    name = "encode",
    description =
        "Turn pictures (PNG, JPEG, WebP, TIFF, BMP, GIF, PNM) into .frond files. HEIC, AVIF and JPEG XL need their own programs.",
    preprocessor = QualityHint.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond encode photo.jpg",
      "  frond encode photos -o thumbs --fit 192x192 --bytes 2k --update",
      "  frond encode upload.heic -o square.frond --cover 128x128",
      "  frond encode photo.jpg -o placeholder.frond --fit 64x64 --bytes 40"
    })
public final class EncodeCommand implements Callable<Integer> {
  @Mixin private PhotoFlags photo;

  @Mixin private BatchFlags files;

  @Option(
      names = "--update",
      description = "Encode only the pictures that are new, or have changed since their outputs.")
  private boolean update;

  @Option(names = "--json", description = "Report each file in JSON.")
  private boolean json;

  @Option(
      names = "--placeholder",
      description = "Add a blurred preview of each picture to the JSON, as Base64.")
  private boolean placeholder;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PhotoEncoding encoding = UsageException.check(photo::toEncoding);
    if (placeholder && !json) {
      throw new UsageException("--placeholder needs --json");
    }
    if ((json || update) && files.writesToStandardOutput()) {
      throw new UsageException((json ? "--json" : "--update") + " needs -o to name a file");
    }
    return files.run(
        InputType.PICTURE,
        "frond",
        new Ledger(json),
        (input, output) ->
            encode(
                input,
                output,
                new PhotoConversion(encoding.onThreads(files.threadsPerFile()), placeholder)));
  }

  private Outcome encode(InputFile input, OutputFile output, PhotoConversion encoding)
      throws IOException {
    if (!update && output.isTaken()) {
      throw new FileFailure(
          output.name(), "already exists; name it with -o, or add --update or --force");
    } else if (!update || input.isPipe()) {
      return encoding.convert(input, output);
    }
    boolean wasThere = Files.exists(output.path());
    try {
      return update(input, output, encoding);
    } catch (FileFailure e) {
      if (wasThere || !Files.exists(output.path())) {
        throw e;
      }
      // Another run wrote it meanwhile.
      return update(input, output, encoding);
    }
  }

  private static Outcome update(InputFile input, OutputFile output, PhotoConversion encoding)
      throws IOException {
    return switch (EarlierOutput.of(input.path(), output.path())) {
      case NONE -> encoding.convert(input, output);
      case STALE -> encoding.convert(input, output.replacing());
      case CURRENT -> encoding.upToDate(output);
    };
  }
}
