package dev.frond.encoder.cli.ifs;

import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.scene.ColourSpace;
import dev.frond.encoder.scene.Gradient;
import dev.frond.encoder.scene.Method;
import dev.frond.encoder.scene.Scene;
import dev.frond.encoder.scene.Style;
import java.awt.geom.Point2D;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a scene is fitted and drawn, as a picocli mixin. A flag overrides every layer's setting. */
final class IfsFlags {
  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The picture, to which the scene is fitted (default: its own, or 1024x1024).")
  @Nullable Size size;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = {
        "set-foreground (the default without a gradient), pyramid or measure.",
        "References, for render only: remove-background, squares, deterministic, chaos,"
            + " markov, markov-squares."
      })
  private @Nullable String method;

  @Option(
      names = {"--colour", "--color"},
      paramLabel = "COLOURS",
      description = "Of a set, such as navy or '#2a8'; several run from top to bottom.")
  private @Nullable String colour;

  @Option(
      names = "--gradient",
      paramLabel = "COLOURS",
      description = "Of a measure: fire, ice, ink, leaf, or stops such as 'black,#f80@0.7,white'.")
  private @Nullable String gradient;

  @Option(
      names = "--space",
      paramLabel = "rgb|hsv|lab",
      description = "Where colours are interpolated (default: lab).")
  private @Nullable ColourSpace space;

  @Option(
      names = "--density",
      paramLabel = "linear|log",
      description = "How density picks from the gradient (default: log).")
  private Style.@Nullable Density density;

  @Option(
      names = "--octaves",
      paramLabel = "N",
      description = "How many halvings of density are visible (default: 7).")
  private @Nullable Integer octaves;

  @Option(
      names = "--background",
      paramLabel = "COLOURS",
      description = "Also transparent (default: the gradient's first colour, or white).")
  private @Nullable String background;

  @Option(
      names = "--antialias",
      paramLabel = "1|2|4",
      arity = "0..1",
      fallbackValue = "2",
      description = "Draw each pixel as this many cells a side (default: 1; in a thumbnail, 4).")
  private @Nullable Integer antialias;

  @Option(names = "--zoom", paramLabel = "X", description = "Magnify, such as 1000 times.")
  private @Nullable Double zoom;

  @Option(
      names = {"--centre", "--center"},
      paramLabel = "X,Y",
      description = "In the system's coordinates (default: the largest map's fixed point).")
  private @Nullable String centre;

  @Option(
      names = "--max-maps",
      paramLabel = "N",
      description = "The cap on maps when weak ones are composed, up to 1024 (default: 256).")
  private @Nullable Integer maxMaps;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "The most decimals of a coefficient (default: 6, or what a zoom needs).")
  private @Nullable Integer digits;

  @Nullable Method method() {
    String name = method;
    return name == null ? null : UsageException.check(() -> Method.parse(name));
  }

  /** Applies every flag to a scene that is to be stored, and so cannot use a reference method. */
  Scene applyForFile(Scene scene) {
    Method chosen = method();
    if (chosen != null && chosen.isReference()) {
      throw new UsageException(
          "--method "
              + chosen
              + " is for frond ifs render; a file holds"
              + " set-foreground, pyramid or measure");
    }
    return applyAllButSize(with("--size", size, scene, Scene::withSize));
  }

  Scene applyAllButSize(Scene scene) {
    Scene backed =
        with(
            "--background", background, scene, (s, text) -> s.withBackground(Gradient.parse(text)));
    return zoomed(backed).withStyle(this::restyle);
  }

  private Scene zoomed(Scene scene) {
    if (centre == null) {
      return with("--zoom", zoom, scene, Scene::withZoom);
    }
    Point2D at = point(centre);
    return with(
        "--zoom", zoom == null ? 1 : zoom, scene, (s, x) -> s.withZoom(x, at.getX(), at.getY()));
  }

  private void restyle(Style style) {
    set("--colour", colour, text -> style.recolour(Gradient.parse(text)));
    set("--gradient", gradient, text -> style.gradient(Gradient.parse(text)));
    set("--method", method(), style::method);
    set("--space", space, style::space);
    set("--density", density, style::density);
    set("--octaves", octaves, style::octaves);
    set("--antialias", antialias, style::antialias);
    set("--max-maps", maxMaps, style::maxMaps);
    set("--digits", digits, style::digits);
  }

  /** Returns the scene with a flag's value, if one was typed; a refusal blames that flag. */
  private static <T> Scene with(
      String flag, @Nullable T value, Scene scene, BiFunction<Scene, T, Scene> change) {
    try {
      return value == null ? scene : change.apply(scene, value);
    } catch (IllegalArgumentException e) {
      throw new UsageException(flag + ": " + e.getMessage());
    }
  }

  private static <T> void set(String flag, @Nullable T value, Consumer<T> setter) {
    try {
      if (value != null) {
        setter.accept(value);
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException(flag + ": " + e.getMessage());
    }
  }

  private static Point2D point(String text) {
    String number = " *[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})? *";
    if (!text.matches(number + "," + number)) {
      throw new UsageException("--centre: '" + text + "' is not X,Y such as 0.5,-1.25");
    }
    String[] parts = text.split(",", 2);
    return new Point2D.Double(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
  }
}
