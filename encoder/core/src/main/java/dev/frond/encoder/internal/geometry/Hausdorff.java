package dev.frond.encoder.internal.geometry;

/** Distances between the centres of sets of cells. They are quick to find while they are small. */
public final class Hausdorff {
  /** Some of the cells of a grid. */
  public interface Cells {
    int width();

    int height();

    /** Whether it has a cell that lies on the grid. */
    boolean contains(int x, int y);
  }

  private Hausdorff() {}

  /**
   * Returns the Hausdorff distance in the first set's cells, which is infinite if just one is
   * empty.
   *
   * @param toOther a similarity from the first grid to the other
   */
  public static double between(Cells one, Cells other, Transform toOther) {
    return Math.max(
        furthest(one, other, toOther) / toOther.factor(), furthest(other, one, toOther.inverse()));
  }

  /** Whether a set has a centre within some distance of a point. */
  public static boolean comesWithin(Cells cells, Point point, double distance) {
    return nearest(cells, point, distance, distance) <= distance;
  }

  private static double furthest(Cells from, Cells to, Transform map) {
    double furthest = 0;
    for (int y = 0; y < from.height(); y++) {
      for (int x = 0; x < from.width(); x++) {
        if (from.contains(x, y)) {
          Point centre = map.apply(new Point(x + 0.5, y + 0.5));
          furthest = Math.max(furthest, nearest(to, centre, furthest, to.width() + to.height()));
        }
      }
    }
    return furthest;
  }

  /** Searches square rings outwards up to a limit, and stops at a centre that is near enough. */
  private static double nearest(Cells cells, Point point, double enough, double limit) {
    int column = (int) Math.floor(point.x());
    int row = (int) Math.floor(point.y());
    double nearest = Double.POSITIVE_INFINITY;
    for (int ring = 0; ring - 0.5 <= Math.min(limit, nearest) && nearest > enough; ring++) {
      for (int y = Math.max(0, row - ring); y <= row + ring && y < cells.height(); y++) {
        int step = Math.abs(y - row) == ring ? 1 : 2 * ring;
        for (int x = column - ring; x <= column + ring; x += step) {
          if (x >= 0 && x < cells.width() && cells.contains(x, y)) {
            double dx = x + 0.5 - point.x();
            double dy = y + 0.5 - point.y();
            nearest = Math.min(nearest, Math.sqrt(dx * dx + dy * dy));
          }
        }
      }
    }
    return nearest;
  }
}
