package dev.frond.encoder.internal.scene.reference;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.scene.CellSet;
import dev.frond.decoder.internal.scene.Grid;
import dev.frond.decoder.internal.scene.ShapeRasteriser;
import dev.frond.decoder.internal.scene.Walk;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * SetForeground with pixels as squares: a cell maps to every cell that its image, a parallelogram,
 * overlaps. The result covers the true attractor, and its error bound is twice that of centres.
 */
final class SquareCells {
  /** A parallelogram that only touches a cell's edge does not overlap the cell. */
  private static final double TOUCH = 1e-6;

  private record Cell(int x, int y) {}

  private final CellSet set;
  private final Deque<Cell> pending = new ArrayDeque<>();

  private SquareCells(Grid grid) {
    set = ReferencePainter.emptySet(grid);
  }

  static CellSet attractor(Grid grid) {
    SquareCells squares = new SquareCells(grid);
    List<Transform> maps = squares.seed();
    while (!squares.pending.isEmpty()) {
      Cell cell = squares.pending.remove();
      maps.forEach(map -> squares.addImage(map, cell));
    }
    return squares.set;
  }

  /** Sets the cells of the condensation set and the fixed points, and returns the maps on cells. */
  private List<Transform> seed() {
    Transform toFrame = Transform.of(set.grid.placement).inverse();
    ShapeRasteriser shapes = new ShapeRasteriser(Arena.allocating());
    List<Transform> maps = new ArrayList<>();
    Walk walk = Walk.composing(set.grid, set.grid.layer.factorLimit);
    while (walk.next()) {
      if (walk.leaf) {
        Transform map = Transform.of(walk.placed).after(toFrame);
        maps.add(map);
        Point fixed = map.fixedPoint().orElseThrow();
        set.set((int) fixed.x(), (int) fixed.y());
      } else {
        shapes.draw(walk.placed, set, 0, 0);
      }
    }
    for (int y = 0; y < set.grid.height; y++) {
      for (int x = 0; x < set.grid.width; x++) {
        if (set.contains(x, y)) {
          pending.add(new Cell(x, y));
        }
      }
    }
    return maps;
  }

  private void addImage(Transform map, Cell cell) {
    Point centre = map.apply(new Point(cell.x() + 0.5, cell.y() + 0.5));
    double halfWidth = Math.max(0, (Math.abs(map.a()) + Math.abs(map.b())) / 2 - TOUCH);
    double halfHeight = Math.max(0, (Math.abs(map.c()) + Math.abs(map.d())) / 2 - TOUCH);
    int right = Math.min(set.grid.width - 1, (int) (centre.x() + halfWidth));
    int bottom = Math.min(set.grid.height - 1, (int) (centre.y() + halfHeight));
    for (int y = Math.max(0, (int) (centre.y() - halfHeight)); y <= bottom; y++) {
      for (int x = Math.max(0, (int) (centre.x() - halfWidth)); x <= right; x++) {
        double dx = x + 0.5 - centre.x();
        double dy = y + 0.5 - centre.y();
        if (!set.contains(x, y)
            && !separates(map.a(), map.c(), map, dx, dy)
            && !separates(map.b(), map.d(), map, dx, dy)) {
          set.set(x, y);
          pending.add(new Cell(x, y));
        }
      }
    }
  }

  /** Whether a line along one side of the image has the cell at an offset wholly beyond it. */
  private static boolean separates(
      double sideX, double sideY, Transform map, double dx, double dy) {
    double reach = (Math.abs(map.determinant()) + Math.abs(sideX) + Math.abs(sideY)) / 2;
    return Math.abs(sideX * dy - sideY * dx) > reach;
  }
}
