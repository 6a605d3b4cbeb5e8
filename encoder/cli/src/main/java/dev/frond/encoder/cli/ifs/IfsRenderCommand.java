package dev.frond.encoder.cli.ifs;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.decoder.View;
import dev.frond.encoder.Picture;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.io.Channels;
import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.PictureFormat;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.scene.DiscreteMeasure;
import dev.frond.encoder.scene.Method;
import dev.frond.encoder.scene.ReferenceRenderer;
import dev.frond.encoder.scene.Scene;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code frond ifs render}. */
@Command(
    name = "render",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Draw a picture, with the pixels that a device would give.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond ifs render fern --gradient leaf -o fern.png",
      "  frond ifs render dragon --zoom 1000 --antialias 4 -o close.png",
      "  frond ifs render sierpinski --method deterministic --iterations 3 -o third.png",
      "  frond ifs render fern --method markov-squares --gradient leaf -o markov.png"
    })
final class IfsRenderCommand implements Callable<Integer> {
  private static final Set<Method> ITERATED =
      EnumSet.of(Method.CHAOS, Method.DETERMINISTIC, Method.MARKOV, Method.MARKOV_SQUARES);

  private final List<DiscreteMeasure> measures = new ArrayList<>();

  @Mixin private IfsSource source;
  @Mixin private OutputFlags outputs;
  @Mixin private IfsFlags flags;

  @Option(
      names = "--crop",
      paramLabel = "X,Y,W,H",
      description = "Only this part of the scene at its own size, stretched to --size.")
  private @Nullable Crop crop;

  @Option(
      names = "--level",
      paramLabel = "K",
      description = "A preview: level K of the pyramid, with each side halved K times.")
  private int level;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Rounds of deterministic or markov (default: until settled), or points of chaos"
              + " (default: 20 a pixel).")
  private @Nullable Long iterations;

  @Option(names = "--seed", paramLabel = "N", description = "For chaos (default: 0).")
  private @Nullable Long seed;

  @Override
  public Integer call() throws IOException {
    Method method = flags.method();
    check(method);
    Scene scene = fitted(flags.applyAllButSize(source.read()));
    Crop part = part(scene);
    Size size = outputSize(part);
    OutputFile output = source.output(outputs, "png");
    PictureFormat format = output.pictureFormat();
    source.input.blame(
        () -> {
          if (method != null && method.isReference()) {
            output.writePicture(reference(method, scene, part, size));
          } else {
            FrondFile file = Frond.open(scene.encode(source.input::warn));
            View view =
                View.of(size.width(), size.height())
                    .crop(part.x(), part.y(), part.size().width(), part.size().height());
            output.writePicture(
                file.plan(view), Channels.of(file.hasColour(), file.hasAlpha()), format, 1);
          }
          return output;
        });
    output.report(output.name() + ": " + size);
    measures.forEach(measure -> output.report(describe(measure)));
    return ExitCode.DONE;
  }

  private static String describe(DiscreteMeasure measure) {
    return String.format(
        Locale.ROOT,
        "%s: %s after %d round%s; Hutchinson distance to the true measure at most %.2f pixels"
            + " (factor %.4f)",
        measure.layer(),
        measure.isInvariant() ? "invariant" : "not yet invariant",
        measure.rounds(),
        measure.rounds() == 1 ? "" : "s",
        measure.bound(),
        measure.factor());
  }

  private Picture reference(Method method, Scene scene, Crop part, Size size) throws IOException {
    ReferenceRenderer renderer =
        new ReferenceRenderer(
            method,
            Objects.requireNonNullElse(iterations, 0L),
            Objects.requireNonNullElse(seed, 0L));
    return renderer.render(
        scene,
        new Rectangle(part.x(), part.y(), part.size().width(), part.size().height()),
        size,
        measures::add);
  }

  private void check(@Nullable Method method) {
    if (level < 0 || level > 16) {
      throw new UsageException("--level must be 0 to 16, not " + level);
    } else if (iterations != null && !ITERATED.contains(method)) {
      throw new UsageException(
          "--iterations is for --method chaos or deterministic, or a markov one");
    } else if (iterations != null && iterations < 1) {
      throw new UsageException("--iterations must be at least 1, not " + iterations);
    } else if (seed != null && method != Method.CHAOS) {
      throw new UsageException("--seed is for --method chaos");
    }
  }

  /** Without a crop, fits the scene to the output, or to the largest file of its shape. */
  private Scene fitted(Scene scene) {
    return crop == null && flags.size != null
        ? scene.withSize(flags.size.shrunkToFit(new Size(Scene.MAX_SIDE, Scene.MAX_SIDE)))
        : scene;
  }

  private Crop part(Scene scene) {
    Crop part = crop == null ? new Crop(0, 0, scene.size()) : crop;
    if (part.x() + part.size().width() > scene.size().width()
        || part.y() + part.size().height() > scene.size().height()) {
      throw new UsageException("the crop reaches outside the " + scene.size() + " picture");
    }
    return part;
  }

  private Size outputSize(Crop part) {
    Size size = Objects.requireNonNullElse(flags.size, part.size()).scaled(1.0 / (1 << level));
    if (size.pixels() > Limits.DEFAULT.pixels()) {
      throw new UsageException(
          size + " is over the limit of " + Limits.DEFAULT.pixels() + " pixels");
    }
    return size;
  }
}
