package dev.frond.encoder.internal.scene;

import dev.frond.decoder.internal.scene.CellSet;
import dev.frond.decoder.internal.scene.DiscreteAttractor;
import dev.frond.decoder.internal.scene.Grid;
import dev.frond.decoder.internal.scene.Layer;
import dev.frond.decoder.internal.scene.Walk;
import dev.frond.fixed.Affine;
import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Estimates an attractor's box dimension from how its count of cells grows with the grid. */
public final class BoxDimension {
  /** Thirds of an octave, so that a system with one ratio does not meet the grid in step. */
  private static final int STEPS_PER_OCTAVE = 3;

  private static final int FIRST_SIDE = 256;
  private static final int OCTAVES = 3;

  /** Work in steps, after which finer grids are left out. */
  private static final long ENOUGH_WORK = 1L << 27;

  private BoxDimension() {}

  public static double of(Layer layer) {
    SimpleRegression line = new SimpleRegression();
    long work = 0;
    for (int step = 0; step <= OCTAVES * STEPS_PER_OCTAVE; step++) {
      double side = FIRST_SIDE * StrictMath.pow(2, (double) step / STEPS_PER_OCTAVE);
      Grid grid = Grid.around(layer, (long) (side * Affine.ONE), Affine.ONE / 3, Affine.ONE / 3);
      DiscreteAttractor attractor = DiscreteAttractor.allocate(grid);
      CellSet set = attractor.setForeground(Walk.composing(grid, layer.factorLimit), grid);
      int cells = Arrays.stream(set.cells).map(Integer::bitCount).sum();
      line.addData(StrictMath.log(side), StrictMath.log(cells));
      work += attractor.steps();
      if (work > ENOUGH_WORK && step >= STEPS_PER_OCTAVE) {
        break;
      }
    }
    return Math.max(0, Math.min(2, line.getSlope()));
  }
}
