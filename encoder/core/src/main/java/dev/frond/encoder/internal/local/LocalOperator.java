package dev.frond.encoder.internal.local;

import static dev.frond.encoder.internal.geometry.PixelOverlap.TOUCH;

import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.PixelOverlap;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.local.LocalSystem.LocalMap;
import dev.frond.encoder.io.Size;
import java.util.List;
import java.util.Locale;

/**
 * Takes a set to the union of the fills and each map's image of the part in its domain.
 *
 * <p>Cells are squares, and one becomes black if an image overlaps it. The result therefore covers
 * the true one, and a set that vanishes here has truly vanished.
 */
public final class LocalOperator {
  private static final int MAX_CELLS = 1 << 28;

  private final int width;
  private final int height;

  /** In cells, with their domains cut to the grid. */
  private final List<LocalMap> maps;

  private final Bitmap filled;
  private final double factor;
  private final long maxWork;
  private final double stepsARound;
  private double steps;

  /**
   * Lays a system on the least whole multiple of its natural size that is as fine as a picture. On
   * any other grid, domains would share cells with their neighbours and copy slivers of them.
   *
   * @param maxWork the most steps in all; a step looks at one cell for one map or fill
   * @throws IllegalArgumentException if that grid is too large
   */
  public LocalOperator(LocalSystem system, Size picture, long maxWork) {
    this.maxWork = maxWork;
    factor = system.factor();
    Size natural = system.size();
    int multiple =
        1
            + Math.max(
                (picture.width() - 1) / natural.width(), (picture.height() - 1) / natural.height());
    if ((double) multiple * multiple * natural.pixels() > MAX_CELLS) {
      throw new IllegalArgumentException(
          picture + " needs more than " + MAX_CELLS + " cells for a system of " + natural);
    }
    width = multiple * natural.width();
    height = multiple * natural.height();
    Box window = system.window();
    Transform toCells =
        Transform.scaling(width / window.width(), height / window.height())
            .after(Transform.translation(-window.minX(), -window.minY()));
    maps = system.maps().stream().map(map -> inCells(map, toCells)).toList();
    stepsARound =
        (double) width * height / Long.SIZE
            + maps.stream().mapToDouble(map -> cells(map.domain())).sum();
    List<Box> fills = system.fills().stream().map(fill -> inCells(fill, toCells)).toList();
    spend(fills.stream().mapToDouble(LocalOperator::cells).sum());
    filled = Bitmap.white(width, height);
    fills.forEach(this::fill);
  }

  /**
   * Fails now if the work is likely to pass the limit: that of so many rounds or, if they are
   * fewer, of those in which the weakest map shrinks the grid to a cell.
   */
  public void checkWork(int rounds) {
    double toSettle =
        factor < 1 ? 1 + Math.ceil(Math.log(Math.max(width, height)) / -Math.log(factor)) : rounds;
    check(steps + Math.min(rounds, toSettle) * stepsARound);
  }

  private void spend(double more) {
    steps += more;
    check(steps);
  }

  private void check(double work) {
    if (work > maxWork) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "it takes about %.0f steps of work or more, over the limit of %d; raise --max-work, or lower --iterations",
              work,
              maxWork));
    }
  }

  private static double cells(Box box) {
    return 1
        + (double) Math.max(0, end(box.maxX()) - first(box.minX()))
            * Math.max(0, end(box.maxY()) - first(box.minY()));
  }

  /** Returns the whole window, from which rounds lead down to the largest attractor. */
  public Bitmap everything() {
    return Bitmap.white(width, height).inverted();
  }

  /** Returns a set stretched over the window. */
  public Bitmap onGrid(Bitmap set) {
    return set.stretchedTo(new Size(width, height));
  }

  Bitmap apply(Bitmap set) {
    spend(stepsARound);
    Bitmap image = Bitmap.white(width, height);
    image.bits().or(filled.bits());
    maps.forEach(map -> addImage(map, set, image));
    return image;
  }

  private void addImage(LocalMap map, Bitmap set, Bitmap image) {
    PixelOverlap.Shares blacken = (x, y, share) -> image.set(x, y);
    Box domain = map.domain();
    for (int y = first(domain.minY()); y < end(domain.maxY()); y++) {
      double bottom = Math.max(y, domain.minY());
      double top = Math.min(y + 1, domain.maxY());
      for (int x = first(domain.minX()); x < end(domain.maxX()); x++) {
        if (set.contains(x, y)) {
          double left = Math.max(x, domain.minX());
          double right = Math.min(x + 1, domain.maxX());
          Transform part = new Transform(right - left, 0, 0, top - bottom, left, bottom);
          Transform placed = map.transform().after(part);
          if (isNearGrid(placed)) {
            PixelOverlap.forEach(placed, blacken);
          }
        }
      }
    }
  }

  /** Whether a cell's image may meet the grid. One that is far away has no column or row. */
  private boolean isNearGrid(Transform cell) {
    double reach =
        Math.abs(cell.a()) + Math.abs(cell.b()) + Math.abs(cell.c()) + Math.abs(cell.d()) + 1;
    return Math.min(cell.e(), cell.f()) > -reach
        && cell.e() < width + reach
        && cell.f() < height + reach;
  }

  private void fill(Box box) {
    for (int y = first(box.minY()); y < end(box.maxY()); y++) {
      for (int x = first(box.minX()); x < end(box.maxX()); x++) {
        filled.set(x, y);
      }
    }
  }

  private LocalMap inCells(LocalMap map, Transform toCells) {
    return new LocalMap(
        inCells(map.domain(), toCells), toCells.after(map.transform()).after(toCells.inverse()));
  }

  private Box inCells(Box box, Transform toCells) {
    Point least = toCells.apply(new Point(box.minX(), box.minY()));
    Point most = toCells.apply(new Point(box.maxX(), box.maxY()));
    return new Box(
        Math.max(0, least.x()),
        Math.max(0, least.y()),
        Math.min(width, most.x()),
        Math.min(height, most.y()));
  }

  /** Returns the first column or row that reaches beyond an edge. */
  private static int first(double edge) {
    return (int) Math.floor(edge + TOUCH);
  }

  /** Returns the first column or row that does not start before an edge. */
  private static int end(double edge) {
    return (int) Math.ceil(edge - TOUCH);
  }
}
