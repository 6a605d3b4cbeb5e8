package dev.frond.decoder.pyramid;

import dev.frond.fixed.BitModel;

/** The numbers that were fitted on pictures. They are part of the format. */
public final class Training {
  /** One row of weights for each band of each plane. */
  public static final int BANDS = 3 * Band.COUNT;

  public static final int MAP_SCALES = Maps.scalesAt(Maps.POOLS, 1, 0);

  /** A prior is trusted like this many decisions. */
  private static final int EVIDENCE = 64;

  /** Q8 weights; see {@link Band#SIZE_WEIGHTS}. */
  public final int[][] sizeWeights = new int[BANDS][Band.SIZE_WEIGHTS];

  /** Q7 weights, which sum to the log of the odds; see {@link Band#SIGN_WEIGHTS}. */
  public final int[][] signWeights = new int[BANDS][Band.SIGN_WEIGHTS];

  /** Q6 scales; see {@link Maps#scalesAt}. */
  public final int[] mapScales = new int[MAP_SCALES];

  /** The Q15 probability of a one that each trained model starts from. */
  public final int[] priors = new int[Contexts.TRAINED];

  public static final Training STANDARD = new Training(TrainedNumbers.TEXT);

  /** Reads decimal numbers, each followed by one space or line end, into the tables in order. */
  public Training(String text) {
    int at = 0;
    for (int[] table : tables()) {
      for (int i = 0; i < table.length && at < text.length(); i++) {
        int start = at;
        while (text.charAt(at) > ' ') {
          at++;
        }
        table[i] = Integer.parseInt(text.substring(start, at++));
      }
    }
  }

  /** Returns every table. */
  public int[][] tables() {
    int[][] tables = new int[2 * BANDS + 2][];
    System.arraycopy(sizeWeights, 0, tables, 0, BANDS);
    System.arraycopy(signWeights, 0, tables, BANDS, BANDS);
    tables[2 * BANDS] = mapScales;
    tables[2 * BANDS + 1] = priors;
    return tables;
  }

  /** Sets a segment's models to their priors. */
  public void prime(int[] models, int count) {
    for (int i = 0; i < count; i++) {
      models[i] = i < priors.length ? BitModel.of(priors[i], EVIDENCE) : BitModel.UNTRAINED;
    }
  }
}
