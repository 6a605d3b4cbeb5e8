package dev.frond.encoder.internal.scene.reference;

import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.List;
import java.util.Random;

/** The random iteration algorithm. Its points are spread as the invariant measure is. */
final class ChaosGame {
  private final Transform[] maps;
  private final double[] cumulative;
  private final List<Point> condensation;
  private final Random random;
  private Point point;

  /** Plays a system whose probabilities leave room for jumps to points of a condensation set. */
  ChaosGame(Ifs ifs, List<Point> condensation, long seed) {
    maps = ifs.maps().toArray(Transform[]::new);
    cumulative = ifs.cumulative();
    this.condensation = condensation;
    // Unlike newer generators, this one's sequence is part of its specification.
    random = new Random(seed);
    point = maps.length == 0 ? Point.ORIGIN : maps[0].fixedPoint().orElse(Point.ORIGIN);
  }

  Point next() {
    double choice = random.nextFloat();
    int index = 0;
    while (index < maps.length && choice >= cumulative[index]) {
      index++;
    }
    point =
        index == maps.length && !condensation.isEmpty()
            ? condensation.get(random.nextInt(condensation.size()))
            : maps[Math.min(index, maps.length - 1)].apply(point);
    return point;
  }
}
