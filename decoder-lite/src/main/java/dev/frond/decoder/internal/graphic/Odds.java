package dev.frond.decoder.internal.graphic;

/**
 * Codes decisions. Each names a few weights, one for every context that bears on it. Their sum is
 * the log of its odds, and its outcome moves them all: logistic regression, learnt on the way. So
 * contexts add up instead of multiplying, and a small picture learns them all.
 */
public abstract class Odds {
  /** Weights are Q16 bits. Their sum is looked up in steps of 1/32 bit, within 16 bits each way. */
  private static final int SUM_SHIFT = 11;

  private static final int STEPS = 512;
  private static final int CERTAIN = 1 << 15;

  /** The Q15 chance of a yes for each step of the sum. */
  private static final char[] CHANCES = chances();

  /** The trained ones come first, as {@link Contexts} lists them. */
  int[] weights = new int[0];

  long decisions;

  /** Writes {@code yes}, or reads an answer, at a Q15 chance of a yes. Returns 1 for a yes. */
  protected abstract int code(int chance, boolean yes);

  /** Writes the lowest 0 to 8 bits of a value, or reads some, at even odds. */
  protected abstract int plainBits(int count, int value);

  /** Returns how many decisions have been coded. */
  public final long decisions() {
    return decisions;
  }

  /** Returns the weights themselves, which a trainer reads and sets. */
  public final int[] weights() {
    return weights;
  }

  /** Returns the chance that {@link #decide} would give a yes. */
  final int chance(int first, int second, int third) {
    return chance(weights[first] + weights[second] + weights[third]);
  }

  /** Codes a decision by three weights, which each move by {@code rate}/128 of the surprise. */
  final int decide(int first, int second, int third, int rate, boolean yes) {
    int[] all = weights;
    int chance = chance(all[first] + all[second] + all[third]);
    int coded = code(chance, yes);
    int move = ((coded * CERTAIN - chance) * rate + 32) >> 6;
    all[first] += move;
    all[second] += move;
    all[third] += move;
    decisions++;
    return coded;
  }

  /** Codes a decision by one weight. */
  final int decide(int only, int rate, boolean yes) {
    int chance = chance(weights[only]);
    int coded = code(chance, yes);
    weights[only] += ((coded * CERTAIN - chance) * rate + 32) >> 6;
    decisions++;
    return coded;
  }

  /** Codes a decision by any number of weights, each with a rate of its own. */
  final int decide(int[] chosen, int[] rates, boolean yes) {
    int[] all = weights;
    int sum = 0;
    for (int index : chosen) {
      sum += all[index];
    }
    int chance = chance(sum);
    int coded = code(chance, yes);
    int surprise = coded * CERTAIN - chance;
    for (int i = 0; i < chosen.length; i++) {
      all[chosen[i]] += (surprise * rates[i] + 32) >> 6;
    }
    decisions++;
    return coded;
  }

  private static int chance(int sum) {
    int step = (sum >> SUM_SHIFT) + STEPS;
    return step >= 0 && step < CHANCES.length ? CHANCES[step] : sum < 0 ? 1 : CERTAIN - 1;
  }

  private static char[] chances() {
    char[] chances = new char[2 * STEPS];
    // The odds against, in Q30: 2^(-1/64) at first, and 2^(-1/32) times as much at each step.
    long against = 1062175491;
    for (int i = 0; i < STEPS; i++) {
      int ofNo = (int) Math.max(1, (against << 15) / ((1 << 30) + against));
      chances[STEPS + i] = (char) (CERTAIN - ofNo);
      chances[STEPS - 1 - i] = (char) ofNo;
      against = (against * 1050733751) >> 30;
    }
    return chances;
  }
}
