package dev.frond.encoder.cli.ifs;

import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.scene.LocalIfs;
import dev.frond.encoder.scene.LocalIfs.Drawing;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frond ifs local render}. */
@Command(
    name = "render",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Draw the largest attractor of a local IFS, or the one that a start leads to.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond ifs local render logo.lifs --size 2048x2048 -o large.png",
      "  frond ifs local render twins.lifs --start left.png -o one.png"
    })
final class IfsLocalRenderCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE", description = "A .lifs file; - is standard input.")
  private InputFile input;

  @Mixin private OutputFlags outputs;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The picture, over which the window is stretched (default: the file's size).")
  private @Nullable Size size;

  @Option(
      names = "--start",
      paramLabel = "PICTURE",
      description = "Start from this picture's dark pixels (default: the whole window).")
  private @Nullable InputFile start;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Stop after so many rounds (default: when the set has settled).")
  private @Nullable Integer iterations;

  @Option(
      names = "--max-work",
      paramLabel = "STEPS",
      description =
          "Refuse more work: cells in the maps' domains, times rounds (default: ${DEFAULT-VALUE}).")
  private long maxWork = LocalIfs.DEFAULT_MAX_WORK;

  @Override
  public Integer call() throws IOException {
    if (start != null && start.isPipe() && input.isPipe()) {
      throw new UsageException("only one input can come from standard input");
    }
    if (maxWork < 1) {
      throw new UsageException("--max-work must be at least 1, not " + maxWork);
    }
    LocalIfs system = read().withMaxWork(maxWork);
    OutputFile output = outputs.forInput(input, "png");
    if (start != null) {
      output = output.sparing(start);
    }
    output.pictureFormat();
    Size wanted = Objects.requireNonNullElse(size, system.size());
    Integer rounds = iterations;
    Supplier<Drawing> draw =
        () -> rounds == null ? system.attractor(wanted) : system.iterate(wanted, rounds);
    // Without these flags, only the file can be asking for too much.
    Drawing drawing =
        size == null && rounds == null ? input.blame(draw::get) : UsageException.check(draw);
    output.writePicture(drawing.picture());
    warnAbout(drawing);
    output.report(output.name() + ": " + wanted + ", " + describe(drawing));
    return ExitCode.DONE;
  }

  private LocalIfs read() throws FileFailure {
    byte[] text = input.bytes();
    LocalIfs system = input.blame(() -> LocalIfs.read(text));
    if (start == null) {
      return system;
    }
    PictureFile picture = start.openPicture();
    return system.withStart(start.blame(picture::picture));
  }

  private void warnAbout(Drawing drawing) {
    if (drawing.isEmpty()) {
      input.warn(
          start == null
              ? "the attractor is empty: the maps carry every point out of their domains"
              : "this start leads to the empty set");
    } else if (drawing.period() > 1) {
      input.warn(
          "this start leads to a cycle of " + drawing.period() + " sets; their union is drawn");
    } else if (drawing.period() == 0 && iterations == null) {
      input.warn("the set has not settled in " + drawing.rounds() + " rounds");
    }
  }

  private String describe(Drawing drawing) {
    String attractor = start == null ? "the largest attractor" : "an attractor";
    String set = drawing.isEmpty() ? "empty" : drawing.period() == 0 ? "the set" : attractor;
    return set + " after " + drawing.rounds() + (drawing.rounds() == 1 ? " round" : " rounds");
  }
}
