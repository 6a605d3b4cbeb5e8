package dev.frond.encoder.internal.geometry;

import java.util.Arrays;

/**
 * Finds the box around an attractor without drawing it. How far the attractor reaches in one
 * direction follows from how far it reaches in those that the maps turn into it. Starting from a
 * disc that holds it, each round of that rule gives a tighter polygon that still does.
 */
public final class Extent {
  /** Enough that the polygon's corners add less in a round than the weakest map takes away. */
  private static final int DIRECTIONS = 1024;

  private static final double STEP = 2 * Math.PI / DIRECTIONS;
  private static final long MAX_WORK = 1L << 27;

  /** One map's reach in one direction: a shift, and a blend of two neighbouring directions. */
  private record Rule(double shift, int direction, double weight, double nextWeight) {}

  private Extent() {}

  /** Returns a box that holds the attractor of a contracting system, and little more. */
  public static Box of(Ifs ifs) {
    Point centre =
        ifs.maps().isEmpty() ? Point.ORIGIN : ifs.maps().get(0).fixedPoint().orElseThrow();
    double[] reach = reaches(ifs.placed(Transform.translation(-centre.x(), -centre.y())));
    int quarter = DIRECTIONS / 4;
    return new Box(
        centre.x() - reach[2 * quarter],
        centre.y() - reach[3 * quarter],
        centre.x() + reach[0],
        centre.y() + reach[quarter]);
  }

  private static double[] reaches(Ifs ifs) {
    double[] shapes = new double[DIRECTIONS];
    Rule[][] rules = new Rule[DIRECTIONS][];
    for (int k = 0; k < DIRECTIONS; k++) {
      double x = StrictMath.cos(k * STEP);
      double y = StrictMath.sin(k * STEP);
      shapes[k] =
          ifs.shapes().stream()
              .mapToDouble(shape -> shape.support(x, y))
              .max()
              .orElse(Double.NEGATIVE_INFINITY);
      rules[k] = ifs.maps().stream().map(map -> rule(map, x, y)).toArray(Rule[]::new);
    }
    double radius = Math.max(0, Arrays.stream(shapes).max().orElseThrow());
    for (Transform map : ifs.maps()) {
      radius = Math.max(radius, StrictMath.hypot(map.e(), map.f()) / (1 - map.factor()));
    }
    double[] reach = new double[DIRECTIONS];
    Arrays.fill(reach, 1.02 * radius);
    long rounds = MAX_WORK / DIRECTIONS / Math.max(1, ifs.maps().size());
    for (long round = 0; round < rounds; round++) {
      double change = 0;
      double size = 0;
      for (int k = 0; k < DIRECTIONS; k++) {
        double furthest = shapes[k];
        for (Rule rule : rules[k]) {
          furthest =
              Math.max(
                  furthest,
                  rule.shift()
                      + rule.weight() * reach[rule.direction()]
                      + rule.nextWeight() * reach[(rule.direction() + 1) % DIRECTIONS]);
        }
        change = Math.max(change, Math.abs(reach[k] - furthest));
        size = Math.max(size, furthest);
        reach[k] = furthest;
      }
      if (change <= 1e-9 * size) {
        break;
      }
    }
    return reach;
  }

  private static Rule rule(Transform map, double x, double y) {
    double sourceX = map.a() * x + map.c() * y;
    double sourceY = map.b() * x + map.d() * y;
    double angle = StrictMath.atan2(sourceY, sourceX);
    int direction = (int) Math.floor(angle / STEP);
    double past = angle - direction * STEP;
    double length = StrictMath.hypot(sourceX, sourceY) / StrictMath.sin(STEP);
    return new Rule(
        map.e() * x + map.f() * y,
        Math.floorMod(direction, DIRECTIONS),
        length * StrictMath.sin(STEP - past),
        length * StrictMath.sin(past));
  }
}
