package dev.frond.encoder.internal.pyramid;

import static dev.frond.decoder.internal.pyramid.Cells.SIZE;
import static dev.frond.decoder.internal.pyramid.ShrinkMaps.SAMPLES;

import dev.frond.decoder.internal.pyramid.DomainBlend;
import dev.frond.decoder.internal.pyramid.PyramidHeader;
import dev.frond.decoder.internal.pyramid.Rows;
import dev.frond.decoder.internal.pyramid.ShiftMaps;
import dev.frond.decoder.internal.pyramid.ShrinkMaps;
import dev.frond.decoder.internal.pyramid.Subband;
import dev.frond.decoder.internal.pyramid.TrainedTables;
import java.util.Arrays;

/** Works out what a map across levels would save in a cell, with the shift maps working on it. */
final class ShrinkChooser {
  /** A cell is searched only if saving this share of its burden would pay for a map. */
  private static final float MOST_SAVED = 0.6f;

  private final int level;
  private final PyramidHeader header;
  private final TrainedTables tables;
  private final TrainingObserver observer;
  private final float[][][] exact;

  /** What each band lacks after the maps so far, from the row above the strip; x is at x + 1. */
  private final float[][][] lack;

  private final float[] mapped = new float[Subband.COUNT * SAMPLES];
  private int top = -1;

  /** Takes the exact subbands of a level's luma. */
  ShrinkChooser(
      float[][][] exact,
      int level,
      PyramidHeader header,
      TrainedTables tables,
      TrainingObserver observer) {
    this.exact = exact;
    this.level = level;
    this.header = header;
    this.tables = tables;
    this.observer = observer;
    lack = new float[Subband.COUNT][1 + SIZE][exact[0][0].length + 2];
  }

  /** Returns whether a map saves more than so many bits, and if so counts it as taken. */
  boolean accepts(ShrinkMaps maps, int cell, float price) {
    if (top != maps.top()) {
      loadStrip(maps.top());
    }
    float without = burden(maps, cell);
    if (without * MOST_SAVED < price) {
      return false;
    }
    DomainBlend domains = maps.search(cell);
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = domains.detail(tables.shrinkScales, ShrinkMaps.FULL, i) << Rows.SAMPLE_BITS;
    }
    take(cell, 1);
    boolean accepted = without - burden(maps, cell) > price;
    if (accepted) {
      observer.shrink(maps, cell, exact);
    } else {
      take(cell, -1);
    }
    return accepted;
  }

  private void loadStrip(int y) {
    for (int band = 0; band < Subband.COUNT; band++) {
      for (int row = 0; row <= SIZE; row++) {
        if (row == 0 && top == y - SIZE) {
          System.arraycopy(lack[band][SIZE], 0, lack[band][0], 0, lack[band][0].length);
        } else if (y + row - 1 >= 0 && y + row - 1 < exact[band].length) {
          float[] samples = exact[band][y + row - 1];
          System.arraycopy(samples, 0, lack[band][row], 1, samples.length);
        } else {
          Arrays.fill(lack[band][row], 0);
        }
      }
    }
    top = y;
  }

  private void take(int cell, int sign) {
    for (int i = 0; i < mapped.length; i++) {
      int x = SIZE * cell + i % SIZE;
      if (x < exact[0][0].length) {
        lack[i / SAMPLES][1 + i / SIZE % SIZE][x + 1] -= sign * mapped[i];
      }
    }
  }

  private float burden(ShrinkMaps maps, int cell) {
    int[] scales = tables.shiftScales[maps.cells.edgeClass(cell)];
    int rows = Math.min(SIZE, exact[0].length - top);
    int end = Math.min(SIZE * (cell + 1), exact[0][0].length);
    float sum = 0;
    for (int band = 0; band < Subband.COUNT; band++) {
      int step = Subband.step(header, level, 0, band);
      float perStep = ResidualRow.perStep(maps.cells.step(cell, step));

      int at = ShiftMaps.DOMAINS * band;
      for (int row = 1; row <= rows; row++) {
        float[] above = lack[band][row - 1];
        float[] here = lack[band][row];
        for (int x = SIZE * cell; x < end; x++) {
          float shifted =
              scales[at] * ResidualRow.ifCoded(here[x], perStep)
                  + scales[at + 1] * ResidualRow.ifCoded(above[x], perStep)
                  + scales[at + 2] * ResidualRow.ifCoded(above[x + 1], perStep)
                  + scales[at + 3] * ResidualRow.ifCoded(above[x + 2], perStep);
          sum +=
              ResidualRow.burden((here[x + 1] - shifted / (1 << ShiftMaps.SCALE_BITS)) * perStep);
        }
      }
    }
    return sum;
  }
}
