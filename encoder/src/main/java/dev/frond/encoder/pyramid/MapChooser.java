package dev.frond.encoder.pyramid;

import dev.frond.decoder.pyramid.Band;
import dev.frond.decoder.pyramid.Cells;
import dev.frond.decoder.pyramid.Maps;
import dev.frond.decoder.pyramid.Training;

/** Chooses the strengths of a cell's maps by what they would save, less what they cost. */
final class MapChooser {
  private static final int SAMPLES = Cells.SIZE * Cells.SIZE;

  static final float PA = 100 / 100f, PB = 100 / 100f, TIME = 0 / 100f, THR = 120 / 100f;
  static final int POOLMASK = 3;

  private final float[][][] original;
  private final Training training;
  private final SegmentWriter writer;
  private final Observer observer;
  private final int[][] blend = new int[Band.COUNT][SAMPLES];
  private final float[][][] blends = new float[Maps.POOLS][Band.COUNT][SAMPLES];
  private final float[][] wanted = new float[Band.COUNT][SAMPLES];
  private final int[][] guess;
  private int strip = -1;

  MapChooser(float[][][] original, Training training, SegmentWriter writer, Observer observer) {
    this.original = original;
    this.training = training;
    this.writer = writer;
    this.observer = observer;
    guess = new int[Band.COUNT][original[0][0].length];
  }

  /** Returns the strength of each pool's map. */
  int[] choose(Maps maps, int cell) {
    if (strip != maps.top()) {
      strip = maps.top();
      guessStrip(maps);
    }
    load(maps, cell);
    int[] best = {0, 0};
    float least = DEAD;
    for (int coarser = 0; coarser < Maps.STRENGTHS; coarser++) {
      for (int above = 0; above < Maps.STRENGTHS; above++) {
        if ((coarser > 0 && (POOLMASK & 1) == 0) || (above > 0 && (POOLMASK & 2) == 0)) {
          continue;
        }
        float bits =
            cost(maps.context(cell, Maps.COARSER, 0), coarser)
                + cost(maps.context(cell, Maps.ABOVE, coarser), above)
                + remainder(coarser, above);
        if (bits < least) {
          least = bits;
          best = new int[] {coarser, above};
        }
      }
    }
    observer.cell(best, blends, wanted);
    return best;
  }

  static final float DEAD = Float.MAX_VALUE;

  /**
   * Domains above a cell reach into its own strip, which is not yet coded. This stands in for it.
   */
  private void guessStrip(Maps maps) {
    for (int y = strip; y < Math.min(strip + Cells.SIZE, original[0].length); y++) {
      for (int band = 0; band < Band.COUNT; band++) {
        for (int x = 0; x < guess[band].length; x++) {
          float sample = original[band][y][x];
          guess[band][x] =
              Math.abs(sample) * 16 > THR * maps.cells.step(x / 4, band) ? (int) sample : 0;
        }
      }
      maps.remember(y, guess);
    }
  }

  private void load(Maps maps, int cell) {
    for (int pool = 0; pool < Maps.POOLS; pool++) {
      maps.trial(cell, pool, blend, blend);
      for (int band = 0; band < Band.COUNT; band++) {
        float perStep = 16f / maps.cells.step(cell, band);
        for (int i = 0; i < SAMPLES; i++) {
          int x = Cells.SIZE * cell + i % Cells.SIZE;
          int y = strip + i / Cells.SIZE;
          boolean inside = y < original[band].length && x < original[band][y].length;
          blends[pool][band][i] = inside ? blend[band][i] * perStep : 0;
          wanted[band][i] = inside ? original[band][y][x] * perStep : 0;
        }
      }
    }
  }

  private float cost(int context, int strength) {
    return strength == 0
        ? writer.cost(context, 0)
        : TIME + writer.cost(context, 1) + writer.cost(context + 1, strength - 1);
  }

  /** Estimates the bits and error that maps leave: square in a small sample, log in a large one. */
  private float remainder(int coarser, int above) {
    double logs = 0;
    for (int band = 0; band < Band.COUNT; band++) {
      float first = scale(Maps.COARSER, coarser, above, band);
      float second = scale(Maps.ABOVE, above, coarser, band);
      double product = 1;
      for (int i = 0; i < SAMPLES; i++) {
        float left =
            wanted[band][i]
                - first * blends[Maps.COARSER][band][i]
                - second * blends[Maps.ABOVE][band][i];
        product *= 1 + PB * left * left;
      }
      logs += Math.log(product) * 1.4427;
    }
    return (float) (PA * logs);
  }

  private float scale(int pool, int strength, int other, int band) {
    return strength == 0
        ? 0
        : training.mapScales[Maps.scalesAt(pool, strength, other) + band] / 64f;
  }
}
