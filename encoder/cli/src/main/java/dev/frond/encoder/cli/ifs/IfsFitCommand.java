package dev.frond.encoder.cli.ifs;

import dev.frond.encoder.Picture;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.Progress;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.FileNames;
import dev.frond.encoder.cli.files.FileType;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.Json;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.io.PictureFormat;
import dev.frond.encoder.scene.ShapeFit;
import dev.frond.encoder.scene.ShapeFitter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frond ifs fit}. */
@Command(
    name = "fit",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Find a few maps whose attractor is a shape. Writes a scene file with the picture's frame,"
            + " or a .frond file if -o names one.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond ifs fit leaf.png -o leaf.scene --collage pieces.png",
      "  frond ifs fit logo.png --maps 6 --time 20 -o logo.frond"
    })
final class IfsFitCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SHAPE",
      description = "A picture of a shape, dark on light or by alpha; - is standard input.")
  private InputFile input;

  @Mixin private OutputFlags outputs;

  @Option(
      names = "--maps",
      paramLabel = "N",
      description = "Exactly so many maps, 2 to 32 (default: the fewest that fit, up to 16).")
  private @Nullable Integer maps;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "Search for at most this long (default: 100).")
  private @Nullable Double seconds;

  @Option(names = "--seed", paramLabel = "N", description = "For the search (default: 0).")
  private long seed;

  @Option(names = "--invert", description = "The shape is light on dark.")
  private boolean invert;

  @Option(
      names = "--collage",
      paramLabel = "FILE",
      description = "Also draw each map's copy of the shape over it.")
  private @Nullable Path collage;

  @Option(names = "--json", description = "Print how good the fit is as JSON.")
  private boolean json;

  @Option(
      names = {"-j", "--threads"},
      paramLabel = "N",
      description = "Threads to search on (default: all cores).")
  private @Nullable Integer threads;

  @Option(
      names = "--progress",
      negatable = true,
      description = "Show progress (default: on a terminal).")
  private @Nullable Boolean progress;

  @Override
  public Integer call() throws IOException {
    ShapeFitter fitter = fitter();
    OutputFile output = outputs.forInput(input.checked(), "scene");
    boolean encoded = FileNames.extension(output.path()).equalsIgnoreCase("frond");
    output.checkedFor(encoded ? FileType.FROND : FileType.SCENE);
    OutputFile collageOutput = collage == null ? null : collageOutput(collage, output);
    if (json && output.isStandardOutput()) {
      throw new UsageException("--json needs standard output, so -o must name a file");
    }

    ShapeFit fit = search(fitter, input.blame(() -> input.openPicture().picture()));
    byte[] file = input.blame(() -> fit.scene().encode());
    output.write(encoded ? file : fit.sceneText().getBytes(StandardCharsets.UTF_8));
    if (collageOutput != null) {
      collageOutput.writePicture(fit.collage());
    }
    if (json) {
      Json.print(facts(fit, file.length));
    } else {
      report(output, fit, file.length);
    }
    return ExitCode.DONE;
  }

  private ShapeFitter fitter() {
    ShapeFitter fitter = new ShapeFitter().withSeed(seed).withInverted(invert);
    try {
      fitter = maps == null ? fitter : fitter.withMaps(maps);
      fitter = threads == null ? fitter : fitter.withThreads(threads);
      return seconds == null ? fitter : fitter.withBudget(Duration.ofNanos((long) (seconds * 1e9)));
    } catch (IllegalArgumentException e) {
      throw new UsageException("--" + e.getMessage());
    }
  }

  /** Checks it now, since the search takes long. */
  private OutputFile collageOutput(Path path, OutputFile scene) throws FileFailure {
    OutputFile output = outputs.named(path).sparing(input).checked();
    if (output.isStandardOutput()
        || path.toAbsolutePath().normalize().equals(scene.path().toAbsolutePath().normalize())) {
      throw new UsageException("--collage must name a file of its own");
    }
    return output.checkedFor(
        output.pictureFormat() == PictureFormat.PNG ? FileType.PNG : FileType.PNM);
  }

  private ShapeFit search(ShapeFitter fitter, Picture picture) throws FileFailure {
    try (Progress shown = Progress.ofOne(input.name(), progress)) {
      ShapeFitter.Listener listener =
          (count, f1, elapsed) ->
              shown.describe(String.format(Locale.ROOT, "%d maps, F1 %.3f", count, f1));
      return input.blame(() -> fitter.fit(picture, listener, input::warn));
    }
  }

  private static void report(OutputFile output, ShapeFit fit, int bytes) {
    output.report(
        output.name() + ": " + fit.maps() + " maps, " + bytes + " bytes as a .frond file");
    output.report(
        String.format(
            Locale.ROOT,
            "F1 %.3f within %.1f pixels (precision %.3f, recall %.3f, outline %.3f)",
            fit.f1(),
            fit.tolerance(),
            fit.precision(),
            fit.recall(),
            fit.outlineF1()));
    output.report(
        String.format(
            Locale.ROOT,
            "Hausdorff distance %.1f pixels, collage bound %.1f",
            fit.distance(),
            fit.collageBound()));
  }

  private static Map<String, Object> facts(ShapeFit fit, int bytes) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("maps", fit.maps());
    facts.put("bytes", bytes);
    facts.put("f1", fit.f1());
    facts.put("tolerance", fit.tolerance());
    facts.put("precision", fit.precision());
    facts.put("recall", fit.recall());
    facts.put("outlineF1", fit.outlineF1());
    facts.put("selfSimilar", fit.isSelfSimilar());
    facts.put("distance", fit.distance());
    facts.put("collageBound", fit.collageBound());
    return facts;
  }
}
