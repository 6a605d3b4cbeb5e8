package dev.frond.encoder.internal.scene.reference;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.scene.CellSet;
import dev.frond.decoder.internal.scene.Grid;
import dev.frond.decoder.internal.scene.Raster;
import dev.frond.decoder.internal.scene.ShapeRasteriser;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.reference.MarkovOperator.Pixels;
import java.util.stream.IntStream;

/** One layer's discrete measure, found on the whole of its frame and laid on a view. */
public final class MarkovLayer {
  private static final int MAX_CELLS = 1 << 25;

  /** The mass that a raster gets for each of its cells, so that faint parts keep bits. */
  private static final double MASS_PER_CELL = 1 << 14;

  public final String name;
  public final double factor;
  public final long rounds;
  public final boolean invariant;

  /** On the Hutchinson distance, in pixels. */
  public final double bound;

  private final Grid target;

  /** The target's cells, row by row. */
  private final double[] masses;

  /**
   * Iterates a system in the frame's coordinates.
   *
   * @param rounds 0 for as many as make the measure invariant
   */
  MarkovLayer(String name, Ifs ifs, Grid target, Pixels pixels, long rounds) throws FrondException {
    Grid whole = target.whole(0);
    Failures.checkLimit(
        "cells of the whole attractor, which this method needs,", whole.area(), MAX_CELLS);
    Transform toCells = Transform.of(whole.placement);
    MarkovOperator operator =
        new MarkovOperator(
            ifs.placed(toCells), condensationCells(whole), whole.width, whole.height, pixels);
    MarkovIterate measure =
        rounds == 0 ? MarkovIterate.invariant(operator) : MarkovIterate.after(operator, rounds);
    this.name = name;
    this.target = target;
    this.rounds = measure.rounds();
    factor = operator.factor;
    invariant = measure.isInvariant();
    bound = measure.bound() / (1 << target.layer.supersampling);

    // Unless the view is stretched, each cell lands on just one.
    masses = new double[target.width * target.height];
    Transform toTarget = Transform.of(target.placement).after(toCells.inverse());
    for (int state = 0; state < operator.states(); state++) {
      double mass = measure.mass(state);
      Pixels.SQUARES.send(
          toTarget,
          operator.column(state),
          operator.row(state),
          (x, y, share) -> {
            if (isOnTarget(x, y)) {
              masses[y * target.width + x] += mass * share;
            }
          });
    }
  }

  /** Returns the mass on a pixel of the view. */
  public double mass(int x, int y) {
    long side = 1L << target.layer.supersampling;
    double sum = 0;
    for (long row = y * side - target.top, end = row + side; row < end; row++) {
      for (long cell = 0, left = x * side - target.left; cell < side; cell++) {
        sum += isOnTarget(left + cell, row) ? masses[(int) (row * target.width + left + cell)] : 0;
      }
    }
    return sum;
  }

  /** Returns the measure in the whole numbers that a decoder colours. */
  Raster raster() {
    Raster raster = Raster.blank(target, new int[Raster.length(target)]);
    double total = Math.max(1 << 30, MASS_PER_CELL * target.area());
    for (int i = 0; i < masses.length; i++) {
      raster.add(i % target.width, i / target.width, (int) Math.rint(total * masses[i]));
    }
    return raster;
  }

  private boolean isOnTarget(long x, long y) {
    return x >= 0 && y >= 0 && x < target.width && y < target.height;
  }

  private static int[] condensationCells(Grid grid) {
    CellSet set = ReferencePainter.emptySet(grid);
    new ShapeRasteriser(Arena.allocating()).draw(grid.placement, set, 0, 0);
    return IntStream.range(0, grid.width * grid.height)
        .filter(cell -> set.contains(cell % grid.width, cell / grid.width))
        .toArray();
  }
}
