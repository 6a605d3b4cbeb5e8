package dev.frond.decoder.pyramid;

/**
 * Where a level gets what it cannot predict. The decoder reads each answer from a segment; the
 * encoder chooses it and writes it there. The order of the calls is the order of the format.
 */
public interface Source {
  /** Returns how many steps a sample of the base lies from its prediction. */
  int baseCorrection(int plane, int x, int y, int prediction, int step);

  /** Returns the strength, below {@link Maps#STRENGTHS}, of one pool's map in a cell. */
  int mapStrength(Maps maps, int cell, int pool);

  /**
   * Returns how much of luma's detail a strip of a chroma plane takes, below {@link Tint#GAINS}.
   */
  int tintGain(Tint tint, int plane);

  /** Adds the corrections of a band's current row to it, from left to right. */
  void correct(Band band);

  /** Returns whether a row of alpha is refined, rather than only interpolated. */
  boolean refinesAlpha(Rows level, int y);

  /** Returns a sample of alpha: 0, 255, or what {@link Alpha#partial} gives. */
  int alpha(int x, int y, int prediction, int step, int context);
}
