package dev.frond.encoder.internal.scene.reference;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Failures;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.PixelOverlap;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.fixed.Fixed;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The discrete Markov operator (Neuhauser 1992, section 4.4): the matrix of the shares of mass that
 * the maps send from one cell to another.
 *
 * <p>A measure is a vector over its states, which are the cells that SetForeground reaches. Mass
 * that would leave the grid goes to the nearest cell, which takes it no further from the attractor.
 */
final class MarkovOperator {
  private static final int MAX_ENTRIES = 1 << 26;

  /** What a cell stands for. */
  enum Pixels {
    /** All of its mass goes to the cell that holds its centre's image (equation 4.49). */
    CENTRES {
      @Override
      void send(Transform map, int x, int y, PixelOverlap.Shares shares) {
        Point image = map.apply(new Point(x + 0.5, y + 0.5));
        shares.take((int) Math.floor(image.x()), (int) Math.floor(image.y()), 1);
      }
    },
    /** Its mass is shared by area among the cells under its image (equation 4.50). */
    SQUARES {
      @Override
      void send(Transform map, int x, int y, PixelOverlap.Shares shares) {
        PixelOverlap.forEach(map.after(Transform.translation(x, y)), shares);
      }
    };

    abstract void send(Transform map, int x, int y, PixelOverlap.Shares shares);
  }

  final int width;
  final int height;

  /** The largest of the maps' contraction factors. */
  final double factor;

  /** Each state's cell, as row times width plus column. The condensation set's come first. */
  private final int[] cells;

  /** Each cell's state plus 1, or 0 if it is none. */
  private final int[] stateNumbers;

  private int states;
  private final int condensationStates;
  private final double condensationShare;

  // The matrix row by row: where each row's entries end, and their columns and values.
  private final int[] rowEnds;
  private final int[] targets;
  private final double[] shares;
  private int entries;

  /**
   * Builds the matrix of contracting maps from cells to cells.
   *
   * @param condensation cells that evenly share what the maps' probabilities lack of 1
   */
  MarkovOperator(Ifs ifs, int[] condensation, int width, int height, Pixels pixels)
      throws FrondException {
    this.width = width;
    this.height = height;
    factor = ifs.factor();
    cells = new int[width * height];
    stateNumbers = new int[cells.length];
    Arrays.stream(condensation).forEach(cell -> stateAt(cell % width, cell / width));
    condensationStates = states;
    condensationShare = 1 - Ifs.sum(ifs.probabilities());
    for (Transform map : ifs.maps()) {
      Point fixed = map.fixedPoint().orElseThrow();
      stateAt((int) fixed.x(), (int) fixed.y());
    }

    IntStream.Builder ends = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int state = 0; state < states; state++) {
      for (int i = 0; i < ifs.maps().size(); i++) {
        double probability = ifs.probabilities().get(i);
        pixels.send(
            ifs.maps().get(i),
            column(state),
            row(state),
            (x, y, share) -> {
              columns.add(stateAt(x, y));
              values.add(probability * share);
              entries++;
            });
      }
      ends.add(entries);
      Failures.checkLimit("entries of the Markov matrix", entries, MAX_ENTRIES);
    }
    rowEnds = ends.build().toArray();
    targets = columns.build().toArray();
    shares = values.build().toArray();
  }

  int states() {
    return states;
  }

  int column(int state) {
    return cells[state] % width;
  }

  int row(int state) {
    return cells[state] / width;
  }

  /** Returns the image of a measure of mass 1. */
  double[] apply(double[] measure) {
    double[] image = new double[states];
    Arrays.fill(image, 0, condensationStates, condensationShare / Math.max(1, condensationStates));
    int entry = 0;
    for (int state = 0; state < states; state++) {
      for (; entry < rowEnds[state]; entry++) {
        image[targets[entry]] += measure[state] * shares[entry];
      }
    }
    return image;
  }

  /** Returns the state of the nearest cell, which becomes one if it is not yet. */
  private int stateAt(int x, int y) {
    int cell = Fixed.clamp(y, 0, height - 1) * width + Fixed.clamp(x, 0, width - 1);
    if (stateNumbers[cell] == 0) {
      cells[states++] = cell;
      stateNumbers[cell] = states;
    }
    return stateNumbers[cell] - 1;
  }
}
