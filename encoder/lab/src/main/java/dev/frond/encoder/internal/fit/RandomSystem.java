package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Families of random systems, whose images have 0.45 to 1.2 times the area in all. */
enum RandomSystem {
  /** Turned copies, of which a quarter are mirrored. */
  SIMILAR,
  /** Copies squeezed to as little as 0.4 in any direction. */
  SQUEEZED,
  /** Coefficients drawn evenly from -1 to 1. */
  UNIFORM;

  List<Transform> draw(int count, Random random) {
    double shrink = Math.min(1, Math.sqrt(4.0 / count));
    while (true) {
      List<Transform> maps = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        Transform linear = linearPart(shrink, random);
        maps.add(Transform.translation(signed(random), signed(random)).after(linear));
      }
      double area = maps.stream().mapToDouble(map -> Math.abs(map.determinant())).sum();
      if (area > 0.45 && area < 1.2) {
        return maps;
      }
    }
  }

  private Transform linearPart(double shrink, Random random) {
    while (this == UNIFORM) {
      Transform map =
          new Transform(signed(random), signed(random), signed(random), signed(random), 0, 0);
      if (map.factor() <= 0.85 * shrink) {
        return map;
      }
    }
    double scale = shrink * random.nextDouble(0.3, 0.75);
    double across = this == SIMILAR ? scale : scale * random.nextDouble(0.4, 1);
    boolean mirrored = random.nextInt(this == SIMILAR ? 4 : 2) == 0;
    return Transform.rotation(random.nextDouble(360))
        .after(Transform.scaling(scale, mirrored ? -across : across))
        .after(Transform.rotation(random.nextDouble(360)));
  }

  private static double signed(Random random) {
    return random.nextDouble(-1, 1);
  }
}
