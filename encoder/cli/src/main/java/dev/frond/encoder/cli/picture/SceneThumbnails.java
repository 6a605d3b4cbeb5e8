package dev.frond.encoder.cli.picture;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.encoder.FrondReport;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A file fixes its scene's pixels, so a set that was made for a large picture clogs a small one.
 */
final class SceneThumbnails {
  /** Up to this side, the gaps between the fern's leaves close. */
  private static final int CLOGGED_SIDE = 128;

  private SceneThumbnails() {}

  /** Warns of a small view of a whole scene that has an attractor without anti-aliasing. */
  static void advise(byte[] bytes, FrondFile file, Plan plan, Consumer<String> warnings)
      throws FrondException {
    int side = Math.max(plan.width(), plan.height());
    if (file.kind() == Kind.SCENE
        && side <= CLOGGED_SIDE
        && side < Math.max(file.width(), file.height())
        && FrondReport.of(bytes).facts(View.of(plan.width(), plan.height())).get("layers")
            instanceof List<?> layers
        && layers.stream().anyMatch(SceneThumbnails::isAPlainSet)) {
      warnings.accept(
          "whole pixels clog a scene's gaps at this size;"
              + " encode it with --antialias 4, or with this --size");
    }
  }

  private static boolean isAPlainSet(Object layer) {
    return layer instanceof Map<?, ?> facts
        && !String.valueOf(facts.get("method")).endsWith("measure")
        && !Integer.valueOf(0).equals(facts.get("maps"))
        && Integer.valueOf(1).equals(facts.get("antialias"));
  }
}
