package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.io.Size;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * A system as a scene file has it: rounded, in pixels from the picture's bottom left.
 *
 * @param maxMaps how many maps the decoder may compose of them, or 0 for the default
 */
record SceneDraft(Size size, List<Transform> maps, int maxMaps) {
  private static final int MOVE_DECIMALS = 1;

  /** Rounds maps on the grid, so that each still sends the shape's middle to where it did. */
  static SceneDraft of(Silhouette silhouette, List<Transform> onGrid, int decimals, int maxMaps) {
    Transform toScene = flip(silhouette.size).after(silhouette.toPicture);
    Point middle = toScene.apply(new Point(0, 0));
    List<Transform> maps =
        onGrid.stream()
            .sorted(Comparator.comparingDouble(map -> -Math.abs(map.determinant())))
            .map(map -> rounded(toScene.after(map).after(toScene.inverse()), decimals, middle))
            .toList();
    return new SceneDraft(silhouette.size, maps, maxMaps);
  }

  /** Returns the maps in the coordinates that {@code toPicture} takes to the picture's. */
  List<Transform> mapsIn(Transform toPicture) {
    Transform toScene = flip(size).after(toPicture);
    return maps.stream().map(map -> toScene.inverse().after(map).after(toScene)).toList();
  }

  /** The method is named, since a solid shape or a small picture would get another style. */
  String text() {
    StringBuilder text = new StringBuilder("frond-scene 1\n");
    String sides = size.width() + " " + size.height();
    text.append("size " + sides + "\nwindow 0 0 " + sides + "\n\nlayer fit\n");
    for (Transform map : maps) {
      text.append("  map");
      for (double number : List.of(map.a(), map.b(), map.c(), map.d(), map.e(), map.f())) {
        String digits = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        text.append(String.format(Locale.ROOT, " %7s", digits));
      }
      text.append('\n');
    }
    text.append("  method set-foreground\n");
    return text.append(maxMaps > 0 ? "  max-maps " + maxMaps + "\n" : "").toString();
  }

  private static Transform flip(Size size) {
    return new Transform(1, 0, 0, -1, 0, size.height());
  }

  private static Transform rounded(Transform map, int decimals, Point middle) {
    double a = rounded(map.a(), decimals);
    double b = rounded(map.b(), decimals);
    double c = rounded(map.c(), decimals);
    double d = rounded(map.d(), decimals);
    Point wanted = map.apply(middle);
    double e = rounded(wanted.x() - a * middle.x() - b * middle.y(), MOVE_DECIMALS);
    double f = rounded(wanted.y() - c * middle.x() - d * middle.y(), MOVE_DECIMALS);
    return new Transform(a, b, c, d, e, f);
  }

  private static double rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }
}
