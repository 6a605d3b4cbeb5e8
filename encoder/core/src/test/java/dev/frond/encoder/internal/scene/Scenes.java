package dev.frond.encoder.internal.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.Limits;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Viewport;
import dev.frond.decoder.internal.scene.LayerPainter;
import dev.frond.decoder.internal.scene.LayerPlan;
import dev.frond.decoder.internal.scene.Raster;
import dev.frond.decoder.internal.scene.SceneDrawing;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.format.Presets;
import dev.frond.encoder.internal.scene.format.SceneText;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.scene.Method;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/** Scenes for tests, and short ways to draw them. */
public final class Scenes {
  static final int BLACK = 0xFF000000;
  static final int WHITE = 0xFFFFFFFF;

  public record Cell(int x, int y) {
    public Point centre() {
      return new Point(x + 0.5, y + 0.5);
    }

    public static Cell holding(Point point) {
      return new Cell((int) Math.floor(point.x()), (int) Math.floor(point.y()));
    }
  }

  private Scenes() {}

  /** Reads the first entry of a text in either format. */
  public static SceneModel read(String text) throws EncodeException {
    return SceneText.of("test", text.getBytes(UTF_8)).read(null, warning -> {});
  }

  /** Reads a scene file's lines, from the second on. */
  public static SceneModel scene(String lines) throws EncodeException {
    return read("frond-scene 1\n" + lines);
  }

  public static byte[] encode(SceneModel scene) throws EncodeException {
    return EncodedScene.of(scene).file();
  }

  public static byte[] encode(SceneModel scene, Consumer<String> warnings) throws EncodeException {
    EncodedScene encoded = EncodedScene.of(scene);
    encoded.warnings().forEach(warnings);
    return encoded.file();
  }

  static byte[] file(String lines) throws EncodeException {
    return encode(scene(lines));
  }

  public static SceneModel preset(String name) {
    return Presets.scene(name);
  }

  public static Ifs system(SceneModel scene) {
    return scene.layers().get(0).ifs();
  }

  /** Returns 2 to 5 maps that turn, mirror and now and then flatten, with factors up to 0.85. */
  public static Ifs randomSystem(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Transform> maps = new ArrayList<>();
    for (int count = random.nextInt(2, 6); count > 0; count--) {
      double factor = random.nextDouble(0.2, maps.isEmpty() ? 0.85 : 0.65);
      double other = random.nextInt(8) == 0 ? 0 : random.nextDouble(-factor, factor);
      maps.add(
          Transform.rotation(random.nextDouble(360))
              .after(Transform.scaling(factor, other))
              .after(Transform.rotation(random.nextDouble(360)))
              .about(new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1))));
    }
    return Ifs.of(maps, List.of(), List.of(), 0);
  }

  public static SceneModel randomScene(long seed, int side, Method method) {
    SceneModel scene = SceneModel.of("random", randomSystem(seed));
    scene.size(new Size(side, side));
    scene.styles().get(0).method(method);
    return scene;
  }

  /** Returns the attractor of a scene's first layer, as it was before rounding, in pixels. */
  public static TrueAttractor trueAttractor(SceneModel scene) throws EncodeException {
    return new TrueAttractor(system(scene).maps(), toPixels(scene));
  }

  static Transform toPixels(SceneModel scene) throws EncodeException {
    Box picture = Fitting.of(scene).get(0).picture();
    double scale = scene.size().width() / picture.width();
    return Transform.scaling(scale, -scale)
        .after(Transform.translation(-picture.minX(), -picture.maxY()));
  }

  /** Plans the first layer for a square view of the whole picture. */
  static LayerPlan plan(SceneModel scene, int side) throws IOException {
    Container file = EncodedScene.containerOf(encode(scene));
    Viewport view = new Viewport(side, side, 0, 0, file.width, file.height, false);
    return SceneDrawing.plan(file, view, Limits.DEFAULT).plans.get(0);
  }

  static LayerPainter painter(LayerPlan plan) {
    return new LayerPainter(Arena.allocating(), List.of(plan));
  }

  /** Returns the cells that are set or have mass, counted from the grid's first. */
  static Set<Cell> cells(Raster raster) {
    Set<Cell> cells = new HashSet<>();
    for (int y = 0; y < raster.grid.height; y++) {
      for (int x = 0; x < raster.grid.width; x++) {
        if (raster.mean(x, y, 0) != 0) {
          cells.add(new Cell(x, y));
        }
      }
    }
    return cells;
  }

  static int[] pixels(byte[] file, int width, int height, View view) throws FrondException {
    int[] argb = new int[width * height];
    Frond.open(file).plan(view).decode(new Workspace(), argb, 0, width);
    return argb;
  }

  /** Draws a scene at its own size. */
  public static int[] pixels(SceneModel scene) throws IOException {
    return Frond.decode(encode(scene), scene.size().width(), scene.size().height());
  }

  public static void assertClose(Transform actual, Transform expected) {
    assertThat(coefficients(actual)).containsExactly(coefficients(expected), within(1e-12));
  }

  private static double[] coefficients(Transform map) {
    return new double[] {map.a(), map.b(), map.c(), map.d(), map.e(), map.f()};
  }

  /** Returns the pixels that are not white. */
  public static Set<Cell> ink(int[] argb, int width) {
    Set<Cell> cells = new HashSet<>();
    for (int i = 0; i < argb.length; i++) {
      if (argb[i] != WHITE) {
        cells.add(new Cell(i % width, i / width));
      }
    }
    return cells;
  }

  /** Returns the distance to the nearest centre among cells, or infinity if it is over a limit. */
  public static double distance(Point point, Set<Cell> cells, int limit) {
    Cell home = Cell.holding(point);
    if (cells.contains(home)) {
      return point.distanceTo(home.centre());
    }
    double nearest = Double.POSITIVE_INFINITY;
    for (int y = home.y() - limit; y <= home.y() + limit; y++) {
      for (int x = home.x() - limit; x <= home.x() + limit; x++) {
        Cell cell = new Cell(x, y);
        if (cells.contains(cell)) {
          nearest = Math.min(nearest, point.distanceTo(cell.centre()));
        }
      }
    }
    return nearest;
  }

  /** Returns the Hausdorff distance between the centres of two sets, if it is 8 or less. */
  static double distance(Set<Cell> one, Set<Cell> other) {
    return Math.max(
        one.stream().mapToDouble(cell -> distance(cell.centre(), other, 8)).max().orElseThrow(),
        other.stream().mapToDouble(cell -> distance(cell.centre(), one, 8)).max().orElseThrow());
  }
}
