package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Transform;

/**
 * How a map scales lengths: its singular values, without the trigonometry of a decomposition.
 *
 * @param axisX with {@code axisY}, the unit vector that shrinks least
 */
record Stretch(double most, double least, double axisX, double axisY) {
  /** Thin enough for a stem. */
  private static final double LOWEST = 0.002;

  private static final double HIGHEST = 0.99;
  private static final double TINY = 1e-9;

  static Stretch of(Transform map) {
    double xx = map.a() * map.a() + map.c() * map.c();
    double xy = map.a() * map.b() + map.c() * map.d();
    double yy = map.b() * map.b() + map.d() * map.d();
    double mean = (xx + yy) / 2;
    double spread = Math.sqrt((xx - mean) * (xx - mean) + xy * xy);
    double x = xx > yy ? xx - mean + spread + TINY : xy;
    double y = xx > yy ? xy : yy - mean + spread + TINY;
    double length = Math.sqrt(x * x + y * y);
    return new Stretch(
        Math.sqrt(mean + spread), Math.sqrt(Math.max(0, mean - spread)), x / length, y / length);
  }

  /** Returns the nearest map that contracts and can be inverted. */
  static Transform limited(Transform map) {
    Stretch stretch = of(map);
    if (stretch.least >= LOWEST && stretch.most <= HIGHEST) {
      return map;
    }
    double most = Math.max(LOWEST, Math.min(HIGHEST, stretch.most));
    double least = Math.max(LOWEST, Math.min(HIGHEST, stretch.least));
    double x = stretch.axisX;
    double y = stretch.axisY;
    // Where the axis goes, as a unit vector.
    double toX = stretch.most > TINY ? (map.a() * x + map.b() * y) / stretch.most : 1;
    double toY = stretch.most > TINY ? (map.c() * x + map.d() * y) / stretch.most : 0;
    double across = Math.copySign(least, map.determinant());
    return new Transform(
        most * toX * x + across * toY * y,
        most * toX * y - across * toY * x,
        most * toY * x - across * toX * y,
        most * toY * y + across * toX * x,
        map.e(),
        map.f());
  }
}
