package dev.frond.encoder.cli.ifs;

import com.google.errorprone.annotations.FormatMethod;
import com.google.gson.JsonObject;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.Messages;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.Json;
import dev.frond.encoder.scene.Convergence;
import dev.frond.encoder.scene.Scene;
import dev.frond.encoder.scene.SceneFacts;
import dev.frond.encoder.scene.SceneFacts.LayerFacts;
import dev.frond.encoder.scene.SceneFacts.MapFacts;
import dev.frond.encoder.scene.SetError;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code frond ifs info}. */
@Command(
    name = "info",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Show each map's contraction factor, fixed point and decomposition, the error"
            + " bound, the rounds that an error takes and the box dimension.")
final class IfsInfoCommand implements Callable<Integer> {
  @Mixin private IfsSource source;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--error",
      paramLabel = "PIXELS",
      description = "The error for which to count the maps' rounds (default: 1).")
  private double error = 1;

  @Option(
      names = "--collage",
      description = "Draw each layer, and give the Collage Theorem's bound beside its true error.")
  private boolean collage;

  @Mixin private IfsFlags flags;

  @Override
  public Integer call() throws IOException {
    if (!(error > 0 && Double.isFinite(error))) {
      throw new UsageException("--error must be above 0, not " + error);
    }
    Scene scene = flags.applyForFile(source.read());
    SceneFacts facts = source.input.blame(scene::facts);
    List<Convergence> convergence = source.input.blame(scene::convergence);
    List<SetError> errors = collage ? source.input.blame(scene::setErrors) : List.of();
    if (json) {
      Json.print(tree(facts, convergence, errors));
    } else {
      print(
          "%s: %dx%d, %d bytes as a file",
          facts.name(), facts.width(), facts.height(), facts.bytes());
      for (int i = 0; i < facts.layers().size(); i++) {
        print(facts.layers().get(i));
        print(convergence.get(i));
        if (collage) {
          print(errors.get(i));
        }
      }
    }
    return ExitCode.DONE;
  }

  private JsonObject tree(SceneFacts facts, List<Convergence> convergence, List<SetError> errors) {
    JsonObject tree = Json.tree(facts);
    for (int i = 0; i < facts.layers().size(); i++) {
      JsonObject rounds = Json.tree(convergence.get(i));
      rounds.addProperty("error", error);
      rounds.addProperty("rounds", convergence.get(i).roundsFor(error));
      JsonObject layer = tree.getAsJsonArray("layers").get(i).getAsJsonObject();
      layer.add("convergence", rounds);
      if (collage) {
        layer.add("collage", Json.tree(errors.get(i)));
      }
    }
    return tree;
  }

  private void print(Convergence convergence) {
    print(
        "  rounds               %d for an error of %s, from at most %.0f pixels",
        convergence.roundsFor(error),
        BigDecimal.valueOf(error).stripTrailingZeros().toPlainString(),
        convergence.startError());
  }

  private static void print(SetError set) {
    print("  collage error        at most %.2f pixels", set.collageError());
    print("  collage bound        %.2f pixels", set.bound());
    print("  true error           %.2f pixels, to within %.2f", set.error(), set.uncertainty());
  }

  private static void print(LayerFacts layer) {
    print("");
    print("layer %s, drawn by %s", layer.name(), layer.method());
    if (!layer.maps().isEmpty()) {
      print(
          "  map  factor  probability  %-22s  rotate, then scale x and y, then rotate",
          "fixed point");
    }
    for (int i = 0; i < layer.maps().size(); i++) {
      MapFacts map = layer.maps().get(i);
      List<Double> fixed = map.fixedPoint();
      print(
          "  %3d  %6.4f  %11.4f  %-22s  %7.2f  %7.4f %7.4f  %7.2f",
          i + 1,
          map.factor(),
          map.probability(),
          fixed == null ? "not one point" : fixed.get(0) + ", " + fixed.get(1),
          map.firstRotation(),
          map.scaleX(),
          map.scaleY(),
          map.secondRotation());
    }
    if (layer.shapes() > 0) {
      print("  condensation shapes  %d", layer.shapes());
    }
    List<Double> box = layer.bounds();
    print(
        "  bounds               x %s to %s, y %s to %s",
        box.get(0), box.get(2), box.get(1), box.get(3));
    if (!layer.maps().isEmpty()) {
      print("  contraction factor   %.4f", layer.factor());
      print(
          "  composed maps        %d of at most %d, with factor %.4f",
          layer.composedMaps(), layer.maxMaps(), layer.composedFactor());
    }
    Double plain = layer.plainErrorBound();
    print(
        "  error bound          %.2f pixels (%s without composing)",
        layer.errorBound(), plain == null ? "none" : String.format(Locale.ROOT, "%.2f", plain));
    print("  box dimension        %.2f", layer.boxDimension());
  }

  @FormatMethod
  private static void print(String format, Object... values) {
    Messages.print(System.out, String.format(Locale.ROOT, format, values));
  }
}
