package dev.frond.encoder.pyramid;

import static dev.frond.decoder.pyramid.Trellis.STATES;

import dev.frond.decoder.pyramid.Band;
import dev.frond.decoder.pyramid.Trellis;
import java.util.Arrays;

/**
 * Finds the indices of a row that cost least in bits and error together, by Viterbi's algorithm.
 * Each surviving path carries its own context. Costs are in bits, and samples in steps.
 */
final class TrellisSearch {
  private static final float DEAD = Float.MAX_VALUE;

  /** Stands for the state before the first correction of a quiet group. */
  private static final int WAITING = STATES;

  /** Nothing smaller than this is ever worth a quiet group's flag and place. */
  private static final float LEAST_ALONE = 1.2f;

  static final float NZB = 0 / 100f, QB = 0 / 100f, RO = 0 / 64f;

  /** How many bits behind the best a path may fall and live. */
  private final float beam;

  /** For each column and state, the index that led there and, in the low byte, the state before. */
  private final int[] arrivals;

  /** For each quiet group, the states that lead into it if it is empty and if it is not. */
  private final int[] entries;

  private float[] costs = new float[STATES];
  private float[] nextCosts = new float[STATES];
  private int[] trails = new int[STATES];
  private int[] nextTrails = new int[STATES];

  /** The best cost so far. It is taken off all costs, which keeps floats precise. */
  private double spent;

  private float bitsPerError;

  TrellisSearch(int width, float beam) {
    this.beam = beam;
    arrivals = new int[width * STATES];
    entries = new int[2 * (width / Band.GROUP + 1)];
  }

  /** Writes the best signed indices for the wanted samples, and returns their cost. */
  double search(
      Band band,
      float[] wanted,
      float bitsPerError,
      IndexCosts table,
      SegmentWriter writer,
      int[] indices) {
    this.bitsPerError = bitsPerError;
    spent = 0;
    restart();
    for (int start = 0; start < band.width; start += Band.GROUP) {
      int quietness = band.quietness(start);
      if (quietness >= 0) {
        crossQuietGroup(band, start, quietness, wanted, table, writer);
      } else {
        for (int x = start; x < Math.min(start + Band.GROUP, band.width); x++) {
          extend(band, x, Math.abs(wanted[x]), signCost(band, x, wanted, writer), table);
          settle();
        }
      }
    }
    traceBack(band.width, wanted, indices);
    return spent;
  }

  private void restart() {
    Arrays.fill(costs, DEAD);
    costs[0] = 0;
    trails[0] = 0;
  }

  private void crossQuietGroup(
      Band band, int start, int quietness, float[] wanted, IndexCosts table, SegmentWriter writer) {
    int entry = 2 * (start / Band.GROUP);
    float empty = DEAD;
    float waiting = DEAD;
    for (int state = 0; state < STATES; state++) {
      if (costs[state] < beam) {
        int context = band.groupContext(quietness, trails[state]);
        if (costs[state] + writer.cost(context, 0) < empty) {
          empty = costs[state] + writer.cost(context, 0);
          entries[entry] = state;
        }
        if (costs[state] + writer.cost(context, 1) + QB < waiting) {
          waiting = costs[state] + writer.cost(context, 1) + QB;
          entries[entry + 1] = state;
        }
      }
    }
    Arrays.fill(costs, DEAD);
    boolean opened = false;
    for (int x = start; x < start + Band.GROUP; x++) {
      float size = Math.abs(wanted[x]);
      if (opened || size > LEAST_ALONE) {
        opened = true;
        float sign = signCost(band, x, wanted, writer);
        extend(band, x, size, sign, table);
        float opening = waiting + table.firstInGroup(x - start) + sign;
        offerNonzero(x, WAITING, opening, 0, 2 * band.size(x, 0), size, table);
        float least = settle();
        empty -= least;
        waiting -= least;
      }
      empty += size * size * bitsPerError;
      waiting += size * size * bitsPerError;
    }
    if (empty <= costs[0]) {
      System.arraycopy(costs, 0, nextCosts, 0, STATES);
      System.arraycopy(trails, 0, nextTrails, 0, STATES);
      nextCosts[0] = empty;
      nextTrails[0] = 0;
      arrivals[(start + Band.GROUP - 1) * STATES] = WAITING;
      settle();
    }
  }

  /** Signs are costed as if the neighbours to the left were rounded plainly. */
  private static float signCost(Band band, int x, float[] wanted, SegmentWriter writer) {
    if (Math.abs(wanted[x]) < 0.25f) {
      return 1 + NZB;
    }
    int lean = band.lean(x, x < 1 ? 0 : (int) wanted[x - 1], x < 2 ? 0 : (int) wanted[x - 2]);
    return NZB + writer.cost(band.signContext(lean), (wanted[x] < 0) != (lean < 0) ? 1 : 0);
  }

  private void extend(Band band, int x, float size, float sign, IndexCosts table) {
    Arrays.fill(nextCosts, DEAD);
    float dropped = size * size * bitsPerError;
    for (int state = 0; state < STATES; state++) {
      float cost = costs[state];
      if (cost < beam) {
        int trail = trails[state];
        int context = 2 * band.size(x, trail) + (state & 1);
        offer(x, state, 0, cost + dropped + table.zero(context), Band.trail(trail, 0));
        offerNonzero(x, state, cost + sign + table.nonzero(context), trail, context, size, table);
      }
    }
  }

  /** Offers the index on each side of a sample. */
  private void offerNonzero(
      int x, int state, float cost, int trail, int context, float size, IndexCosts table) {
    int below = (int) ((size + (state & 1)) * 0.5f);
    for (int index = Math.max(1, below); index <= below + 1; index++) {
      int multiple = Trellis.multiple(state, index);
      float error = size - multiple + RO;
      float total = cost + error * error * bitsPerError + table.index(context, index);
      offer(x, state, index, total, Band.trail(trail, multiple));
    }
  }

  private void offer(int x, int state, int index, float cost, int trail) {
    int next = Trellis.next(state % STATES, index);
    if (cost < nextCosts[next]) {
      nextCosts[next] = cost;
      nextTrails[next] = trail;
      arrivals[x * STATES + next] = index << 8 | state;
    }
  }

  /** Makes the next column's paths the current ones, and returns what the best of them cost. */
  private float settle() {
    float[] settledCosts = nextCosts;
    int[] settledTrails = nextTrails;
    nextCosts = costs;
    nextTrails = trails;
    costs = settledCosts;
    trails = settledTrails;
    float least = DEAD;
    for (float cost : costs) {
      least = cost < least ? cost : least;
    }
    for (int state = 0; state < STATES; state++) {
      costs[state] -= least;
    }
    spent += least;
    return least;
  }

  private void traceBack(int width, float[] wanted, int[] indices) {
    Arrays.fill(indices, 0, width, 0);
    int state = 0;
    while (costs[state] != 0) {
      state++;
    }
    for (int x = width - 1; x >= 0; x--) {
      int arrival = arrivals[x * STATES + state];
      int index = arrival >> 8;
      indices[x] = wanted[x] < 0 ? -index : index;
      state = arrival & 0xFF;
      if (state == WAITING) {
        x -= x % Band.GROUP;
        state = entries[2 * (x / Band.GROUP) + (index == 0 ? 0 : 1)];
      }
    }
  }
}
