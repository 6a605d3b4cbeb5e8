package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.Arrays;
import java.util.List;

/**
 * Points of an attractor, one to a cell, grown from the maps' fixed points. Each knows the map and
 * the point that it came from, and so how it moves when the maps change.
 */
final class Attractor {
  /**
   * A point's ancestors stop counting once they move it by less than this part of their own move.
   */
  private static final double FAINT = 0.02;

  private static final int MAX_ANCESTORS = 64;

  final Points points = new Points();
  private final Transform[] maps;
  private final double cellsPerUnit;
  private final PixelSet taken;

  /** For each point, its parent's index times the number of maps, plus its map's. */
  private int[] origins = new int[1024];

  /** What lies beyond {@code reach} shares the cells of the edge. The maps must contract. */
  Attractor(List<Transform> system, double reach, double cell) {
    maps = system.toArray(Transform[]::new);
    cellsPerUnit = 1 / cell;
    taken = new PixelSet((int) Math.ceil(reach / cell));
    for (int map = 0; map < maps.length; map++) {
      Point fixed = maps[map].fixedPoint().orElseThrow();
      offer(fixed.x(), fixed.y(), points.size, map);
    }
    for (int parent = 0; parent < points.size; parent++) {
      Point from = new Point(points.x[parent], points.y[parent]);
      for (int map = 0; map < maps.length; map++) {
        Point to = maps[map].apply(from);
        offer(to.x(), to.y(), parent, map);
      }
    }
  }

  /** Finds how fast a point moves in a direction as each coefficient of each map grows. */
  void slopes(int point, double directionX, double directionY, double[] slopes) {
    Arrays.fill(slopes, 0);
    double x = directionX;
    double y = directionY;
    int child = point;
    for (int depth = 0; depth < MAX_ANCESTORS && x * x + y * y > FAINT * FAINT; depth++) {
      int parent = origins[child] / maps.length;
      int index = origins[child] - parent * maps.length;
      int at = NormalEquations.PER_MAP * index;
      slopes[at] += x * points.x[parent];
      slopes[at + 1] += x * points.y[parent];
      slopes[at + 2] += x;
      slopes[at + 3] += y * points.x[parent];
      slopes[at + 4] += y * points.y[parent];
      slopes[at + 5] += y;
      Transform map = maps[index];
      double backX = map.a() * x + map.c() * y;
      y = map.b() * x + map.d() * y;
      x = backX;
      child = parent;
    }
  }

  private void offer(double x, double y, int parent, int map) {
    if (taken.add(x * cellsPerUnit, y * cellsPerUnit)) {
      if (points.size == origins.length) {
        origins = Arrays.copyOf(origins, 2 * origins.length);
      }
      origins[points.size] = parent * maps.length + map;
      points.add(x, y);
    }
  }
}
