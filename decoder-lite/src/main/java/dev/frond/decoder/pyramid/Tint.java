package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * Predicts chroma's detail from luma's. In each cell, the coarser level shows how much chroma
 * changes where luma does; that ratio carries over to the finer one, maps and all.
 */
public final class Tint {
  /** A strip takes 0 to 3 thirds of the ratio. */
  public static final int GAINS = 4;

  public static final int RATIO_BITS = 8;

  static final int REG = 16, NB = 1, TG = 256, TB = 0;

  private final Cells cells;
  private final Rows parent;
  private final int[][] ratios;
  private final int[] gains = new int[2];
  private final boolean[] fitted = new boolean[2];
  private int top;
  private int floor;

  Tint(Arena arena, Cells cells, Rows parent) {
    this.cells = cells;
    this.parent = parent;
    ratios = arena.intRows(parent.planes.length - 1, cells.count);
  }

  /** Returns the first row of the strip. */
  public int top() {
    return top;
  }

  /** Returns the first model of the gain's tree. */
  public int context(int plane) {
    return Contexts.TINT + (GAINS - 1) * gains[plane - 1];
  }

  /** Returns a third of each cell's ratio, in Q8. */
  public int[] ratios(int plane) {
    int[] ratio = ratios[plane - 1];
    if (!fitted[plane - 1]) {
      fitted[plane - 1] = true;
      Cells.sumSlopes(parent, top, plane, ratio, cells.count);
      int[] contrast = cells.contrast;
      long before = ratio[0];
      for (int cell = 0; cell < cells.count; cell++) {
        int next = Math.min(cell + 1, cells.count - 1);
        long shared = 8L * ratio[cell] + NB * (before + ratio[next]);
        long total =
            8L * contrast[cell] + NB * ((long) contrast[Math.max(0, cell - 1)] + contrast[next]);
        before = ratio[cell];
        ratio[cell] = Fixed.clamp((int) (shared * TG / (3 * (total + floor))), -128, 128);
      }
    }
    return ratio;
  }

  void beginStrip(int y, int step, Source source) {
    top = y;
    int coarse = Math.min(step >> 8, 2048);
    floor = 1 + coarse * coarse * REG + TB;
    for (int plane = 1; plane <= ratios.length; plane++) {
      fitted[plane - 1] = false;
      gains[plane - 1] = source.tintGain(this, plane);
    }
  }

  /** Writes a row of each of a plane's bands. */
  void predict(int plane, int[][] luma, int[][] chroma) {
    int gain = gains[plane - 1];
    for (int band = 0; band < Band.COUNT; band++) {
      if (gain == 0) {
        Arrays.fill(chroma[band], 0, parent.width, 0);
      } else {
        scale(luma[band], ratios(plane), gain, chroma[band], parent.width);
      }
    }
  }

  private static void scale(int[] luma, int[] ratio, int gain, int[] chroma, int width) {
    for (int x = 0; x < width; x++) {
      chroma[x] = (luma[x] * ratio[x >> Cells.SIZE_BITS] * gain + 128) >> RATIO_BITS;
    }
  }
}
