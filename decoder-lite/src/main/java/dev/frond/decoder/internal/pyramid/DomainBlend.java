package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Meter;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * Finds a cell's detail in the coarser level. The level around the cell is split into four bands at
 * every sample. Each quarter of the cell ranks the 16 domains nearest to it by how well their low
 * band matches its own, and blends the detail of the best. No address is ever sent.
 */
public final class DomainBlend {
  /** The classes of how much of a quarter's contrast its best domain explains. */
  public static final int TRUSTS = 6;

  /** What one search counts for: a step for four of the samples that it compares. */
  static final int STEPS = 16 * 16;

  private static final int KEPT = 4;

  /** The side of the patch of the coarser level, in whose middle the cell lies. */
  private static final int SIDE = Rows.BEHIND + Rows.AHEAD;

  private static final int DOWN = SIDE;

  /** Samples here are Q2 grey levels. */
  private final short[] patch;

  // The patch, filtered down its columns; and the first of those, filtered across as well.
  private final short[] smoothDown;
  private final short[] sharpDown;
  private final short[] low;

  private final int[] best;

  /** The blend for each band, row and column of the cell, in Q10 grey levels. */
  private final int[] blend;

  private final int[] trusts;

  private final Meter meter;

  DomainBlend(Arena arena) {
    meter = arena.meter();
    patch = arena.shorts(SIDE * SIDE);
    smoothDown = arena.shorts(SIDE * SIDE);
    sharpDown = arena.shorts(SIDE * SIDE);
    low = arena.shorts(SIDE * SIDE);
    best = arena.ints(KEPT);
    blend = arena.ints(Subband.COUNT * ShrinkMaps.SAMPLES);
    trusts = arena.ints(4);
  }

  /** Returns a sample of the blend in grey levels, after its Q6 scale. */
  public int detail(int[] scales, int strength, int sample) {
    int scale = (scales[scaleAt(sample)] * strength) >> 6;
    return Fixed.roundShift(blend[sample] * scale, 16);
  }

  /** Returns which of {@link TrainedTables#shrinkScales} a sample takes. */
  public int scaleAt(int sample) {
    int quarter = ((sample >> 2) & 2) | ((sample >> 1) & 1);
    return trusts[quarter] * Subband.COUNT + sample / ShrinkMaps.SAMPLES;
  }

  /** Blends the domains of the cell at x, y. The noise is the level's step, in Q2. */
  void search(Rows parent, int x, int y, int noise) {
    for (int row = 0; row < SIDE; row++) {
      int at = parent.heldAt(0, y - Rows.BEHIND + row);
      for (int column = 0; column < SIDE; column++) {
        int inside = Fixed.clamp(x - Rows.BEHIND + column, 0, parent.width - 1);
        patch[row * SIDE + column] = (short) (parent.held[0][at + inside] >> Cells.SLOPE_SHIFT);
      }
    }
    for (int i = 2 * SIDE; i < (SIDE - 2) * SIDE; i++) {
      smoothDown[i] = (short) smooth(patch, i, DOWN);
    }
    for (int i = 2 * SIDE; i < (SIDE - 4) * SIDE; i++) {
      sharpDown[i] = (short) sharp(patch, i, DOWN);
    }
    for (int i = 2 * SIDE; i < (SIDE - 2) * SIDE; i++) {
      low[i] = (short) smooth(smoothDown, i, 1);
    }
    Arrays.fill(blend, 0);
    for (int quarter = 0; quarter < 4; quarter++) {
      blendQuarter(quarter, 16 + noise * noise);
    }
    meter.add(STEPS);
  }

  private void blendQuarter(int quarter, int floor) {
    int column = 2 * (quarter & 1);
    int row = quarter & 2;
    int range = (Rows.BEHIND + row) * DOWN + Rows.BEHIND + column;
    Arrays.fill(best, 0, KEPT, Integer.MAX_VALUE);
    for (int place = 0; place < 16; place++) {
      int key = (mismatch(range, domain(range, place), 1) << 4) | place;
      for (int i = 0; i < KEPT; i++) {
        int lesser = Math.min(best[i], key);
        key = Math.max(best[i], key);
        best[i] = lesser;
      }
    }
    int least = (best[0] >> 4) + floor;
    int flat = mismatch(range, range, 0) + floor;
    int octaves = (Contexts.quarterOctaves(flat) - Contexts.quarterOctaves(least)) >> 2;
    trusts[quarter] = Fixed.clamp(octaves, 0, TRUSTS - 1);
    int total = 0;
    for (int i = 0; i < KEPT; i++) {
      total += weight(least, (best[i] >> 4) + floor);
    }
    for (int i = 0; i < KEPT; i++) {
      int share = (weight(least, (best[i] >> 4) + floor) << 8) / total;
      for (int j = 0; j < 4; j++) {
        int from = domain(range, best[i] & 15) + (j & 2) * DOWN + 2 * (j & 1);
        int to = (row + (j >> 1)) * Cells.SIZE + column + (j & 1);
        blend[to] += share * sharp(smoothDown, from, 1);
        blend[to + ShrinkMaps.SAMPLES] += share * smooth(sharpDown, from, 1);
        blend[to + 2 * ShrinkMaps.SAMPLES] += share * sharp(sharpDown, from, 1);
      }
    }
  }

  private static int domain(int range, int place) {
    return range + ((place >> 2) - 2) * DOWN + (place & 3) - 2;
  }

  /** Returns the squared error, less its mean, over a quarter and its rim: under 2^26 in Q4. */
  private int mismatch(int range, int domain, int scale) {
    int sum = 0;
    int squares = 0;
    for (int row = -1; row < 3; row++) {
      for (int column = -1; column < 3; column++) {
        int offset = row * DOWN + column;
        int error = patch[range + offset] - scale * low[domain + 2 * offset];
        sum += error;
        squares += error * error;
      }
    }
    return Fixed.clamp(squares - (int) (((long) sum * sum) >> 4), 0, (1 << 23) - 1);
  }

  /** The square of the ratio of two errors, in Q12. */
  private static int weight(int least, int error) {
    int ratio = (least << 6) / error;
    return ratio * ratio;
  }

  /** Near the 9/7 wavelet's low pass. */
  private static int smooth(short[] samples, int i, int stride) {
    int near = samples[i - stride] + samples[i + stride];
    int far = samples[i - 2 * stride] + samples[i + 2 * stride];
    return (42 * samples[i] + 16 * near - 5 * far + 32) >> 6;
  }

  /** Near its high pass, which sits one sample further on. */
  private static int sharp(short[] samples, int i, int stride) {
    int near = samples[i] + samples[i + 2 * stride];
    int middle = samples[i - stride] + samples[i + 3 * stride];
    int far = samples[i - 2 * stride] + samples[i + 4 * stride];
    return (58 * samples[i + stride] - 31 * near - 3 * middle + 5 * far + 32) >> 6;
  }
}
