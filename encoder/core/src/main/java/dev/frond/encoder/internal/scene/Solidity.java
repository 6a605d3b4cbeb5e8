package dev.frond.encoder.internal.scene;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Plan;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.scene.CellSet;
import dev.frond.decoder.internal.scene.DiscreteAttractor;
import dev.frond.decoder.internal.scene.Grid;
import dev.frond.decoder.internal.scene.Layer;
import dev.frond.decoder.internal.scene.Walk;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.fixed.Affine;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells whether a scene would come out as a patch of one colour, which nobody wants to see. */
final class Solidity {
  private static final int SIDE = 192;

  /** Maps whose images have less area than this in all cannot fill anything. */
  private static final double LEAST_AREA = 0.98;

  /** Rounding to cells may leave this part of a solid shape out. */
  private static final double GAPS = 0.01;

  /** A map whose probability is further than this from its share of the area makes a pattern. */
  private static final double EVEN = 0.05;

  private static final int THUMBNAIL_SIDE = 64;
  private static final int PREVIEW_SIDE = 512;
  private static final long AFFORDABLE_STEPS = 1L << 26;

  private Solidity() {}

  /** Whether an attractor without shapes is a square or the like: it has no hole and no bay. */
  static boolean isSolid(Ifs ifs, Layer layer) {
    if (!ifs.shapes().isEmpty() || area(ifs) < LEAST_AREA) {
      return false;
    }
    Grid grid = Grid.around(layer, SIDE * Affine.ONE, Affine.HALF, Affine.HALF);
    CellSet set =
        DiscreteAttractor.allocate(grid)
            .setForeground(Walk.composing(grid, layer.factorLimit), grid);
    long cells = Arrays.stream(set.cells).map(Integer::bitCount).sum();
    long rows = 0;
    for (int row = 0; row < grid.height; row++) {
      int y = row;
      rows += span(IntStream.range(0, grid.width).filter(x -> set.contains(x, y)));
    }
    long columns = 0;
    for (int column = 0; column < grid.width; column++) {
      int x = column;
      columns += span(IntStream.range(0, grid.height).filter(y -> set.contains(x, y)));
    }
    return cells >= (1 - GAPS) * Math.max(rows, columns);
  }

  /** Returns how many places lie from the first of some rising ones to the last. */
  private static int span(IntStream places) {
    int[] all = places.toArray();
    return all.length == 0 ? 0 : all[all.length - 1] - all[0] + 1;
  }

  /** Whether the measure has the same density all over, since the maps tile by their areas. */
  static boolean hasEvenMeasure(Ifs ifs) {
    for (int i = 0; i < ifs.maps().size(); i++) {
      double area = Math.abs(ifs.maps().get(i).determinant());
      if (Math.abs(ifs.probabilities().get(i) - area) > EVEN * area) {
        return false;
      }
    }
    return true;
  }

  private static double area(Ifs ifs) {
    return Ifs.sum(ifs.maps().stream().map(map -> Math.abs(map.determinant())).toList());
  }

  /** Whether a file's picture has just one colour. One that is dear to draw is not tried. */
  static boolean isOneColour(byte[] bytes) {
    try {
      FrondFile file = Frond.open(bytes);
      // The thumbnail clears nearly every scene cheaply, but it can clog where the picture does
      // not.
      return isOneColour(file, THUMBNAIL_SIDE) && isOneColour(file, PREVIEW_SIDE);
    } catch (FrondException e) {
      // A decoder may refuse another size and still draw the natural one.
      return false;
    }
  }

  private static boolean isOneColour(FrondFile file, int side) throws FrondException {
    Plan plan = file.plan(file.fit(side, side));
    if (plan.workBound() > AFFORDABLE_STEPS) {
      return false;
    }
    int[] argb = new int[plan.width() * plan.height()];
    plan.decode(new Workspace(), argb, 0, plan.width());
    return argb.length > 1 && Arrays.stream(argb).allMatch(pixel -> pixel == argb[0]);
  }
}
