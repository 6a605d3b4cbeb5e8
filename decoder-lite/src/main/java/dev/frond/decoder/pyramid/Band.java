package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * One of a plane's three bands of detail, a row at a time. It remembers the corrections so far, and
 * from them and the coarser level foretells the size and sign of the next ones.
 */
public final class Band {
  public static final int ACROSS = 0;
  public static final int DOWN = 1;
  public static final int DIAGONAL = 2;
  public static final int COUNT = 3;

  /** Where little is expected, one flag can clear this many corrections. */
  public static final int GROUP = 8;

  /** The weights of the expected size: one for each of {@link #sizeClues}, and one for the left. */
  public static final int SIZE_WEIGHTS = 9;

  /** The weights of the expected sign, one for each of {@link #signClues}. */
  public static final int SIGN_WEIGHTS = 9;

  /** The largest clue to a size; clues are Q4 steps. */
  static final int MAX_CLUE = 4095;

  private static final int MAX_REMEMBERED = 255;
  private static final int MAX_SIGN_CLUE = 4;
  private static final int QUIET = 96;
  static final int SA = 2, SB = 4, SC = 4, LD = 4, RO = 0;

  public final int plane;
  public final int orientation;
  public final int width;

  /** The row in hand: first its prediction, then with its corrections. Q6. */
  public final int[] detail;

  /** The size of correction that each column expects, apart from its left neighbours. Q6 steps. */
  public final short[] expected;

  private final Scratch scratch;
  private final Cells cells;
  private final Level level;
  private final Band[] all;
  private final int[] sizeWeights;
  private final int[] signWeights;

  /** The sizes of nearby corrections, fading by half with each row. */
  private final short[] recent;

  /** The corrections of the last row and of the one before, one column in, cut to a small range. */
  private byte[] last;

  private byte[] beforeLast;
  private boolean lastUsed;
  private int y;
  private int code;
  private int perStep;
  private int count;

  Band(Arena arena, Scratch scratch, Level level, Cells cells, Band[] all, int index, int width) {
    this.level = level;
    this.scratch = scratch;
    this.cells = cells;
    this.all = all;
    this.width = width;
    plane = index / COUNT;
    orientation = index % COUNT;
    detail = (plane == 0 ? scratch.lumaDetail : scratch.chromaDetail)[orientation];
    expected = scratch.expected;
    sizeWeights = scratch.training.sizeWeights[index];
    signWeights = scratch.training.signWeights[index];
    recent = arena.shorts(width + 1);
    last = arena.bytes(width + 2);
    beforeLast = arena.bytes(width + 2);
  }

  /** Returns a multiple of a step as a Q6 sample. */
  public static int dequantise(int multiple, int step) {
    return Fixed.roundShift(multiple * step, Settings.STEP_BITS);
  }

  /** Returns the row in hand. */
  public int y() {
    return y;
  }

  /** Returns the step at a column. */
  public int step(int x) {
    return Settings.step(code + cells.masking(x >> Cells.SIZE_BITS));
  }

  /** Returns the model of whether this row has any correction. */
  public int rowContext() {
    return Contexts.set(plane) + Contexts.ROW_USED + 2 * orientation + (lastUsed ? 1 : 0);
  }

  /** Fills {@link #expected}. A row without corrections has no need of it. */
  public void foretell() {
    level.measureBends(plane);
    short[] sibling = relative(1).recent;
    short[] other = relative(2).recent;
    short[] earlier = earlierPlane().recent;
    short[] across = scratch.across;
    short[] down = scratch.down;
    int[] w = sizeWeights;
    int w0 = w[0] << 4, w1 = w[1], w2 = w[2], w3 = w[3], w4 = w[4], w5 = w[5], w6 = w[6], w7 = w[7];
    for (int x = 0; x < width; x++) {
      int sum =
          w0
              + w1 * recent[x]
              + w2 * sibling[x]
              + w3 * other[x]
              + w4 * earlier[x]
              + w5 * across[x]
              + w6 * down[x]
              + w7 * predictedSize(x);
      expected[x] = (short) Math.min(sum >> 6, Short.MAX_VALUE);
    }
    scratch.steps += width;
  }

  /** Returns what {@link #foretell} weighs at a column, for training. */
  public int[] sizeClues(int x) {
    return new int[] {
      16,
      recent[x],
      relative(1).recent[x],
      relative(2).recent[x],
      earlierPlane().recent[x],
      scratch.across[x],
      scratch.down[x],
      predictedSize(x)
    };
  }

  /**
   * Returns the sum of {@link #expected} over the group from a column, or -1 if it is not quiet.
   */
  public int quietness(int x) {
    if (x + GROUP > width) {
      return -1;
    }
    int sum = 0;
    for (int i = 0; i < GROUP; i++) {
      sum += expected[x + i];
    }
    return sum < QUIET ? sum : -1;
  }

  /** Returns the model of whether a quiet group has any correction. */
  public int groupContext(int quietness, int trail) {
    int size = Contexts.quarterOctaves(quietness + 2 * fromLeft(trail) + 16) - 16;
    return Contexts.set(plane) + Contexts.GROUP_USED + Math.min(size, Contexts.QUIET_CLASSES - 1);
  }

  /** Returns the fading sum, in Q4 steps, of the sizes to the left, after one more. */
  public static int trail(int trail, int size) {
    return ((trail * LD) >> 3) + 8 * Math.min(size, MAX_REMEMBERED);
  }

  /** Returns the class of size at a column. */
  public int size(int x, int trail) {
    return Contexts.size(expected[x] + fromLeft(trail));
  }

  /** Returns how far the sign at a column leans to positive, given the two corrections before. */
  public int lean(int x, int left, int beforeLeft) {
    int[] w = signWeights;
    return w[0] * signClue(left)
        + w[1] * signClue(beforeLeft)
        + w[2] * last[x + 1]
        + w[3] * beforeLast[x + 1]
        + w[4] * (last[x] + last[x + 2])
        + w[5] * relative(1).last[x + 1]
        + w[6] * relative(2).last[x + 1]
        + w[7] * earlierPlane().last[x + 1]
        + w[8] * predictedSign(x);
  }

  /** Returns what {@link #lean} weighs, for training. */
  public int[] signClues(int x, int left, int beforeLeft) {
    return new int[] {
      signClue(left),
      signClue(beforeLeft),
      last[x + 1],
      beforeLast[x + 1],
      last[x] + last[x + 2],
      relative(1).last[x + 1],
      relative(2).last[x + 1],
      earlierPlane().last[x + 1],
      predictedSign(x)
    };
  }

  /** Returns the model of whether a sign goes against its lean. */
  public int signContext(int lean) {
    return Contexts.set(plane)
        + Contexts.SIGN
        + Math.min(Math.abs(lean) >> 5, Contexts.SIGN_CLASSES - 1);
  }

  /** Adds a correction of so many steps, to the right of all before it. */
  public void add(int x, int multiple) {
    scratch.columns[count] = (short) x;
    scratch.multiples[count++] = multiple;
  }

  /** Forgets the corrections added to this row. */
  void discard() {
    count = 0;
  }

  /** Gets row y's corrections, adds them to {@link #detail}, and remembers them. */
  void correct(int y, int planeCode, Source source) {
    this.y = y;
    code = planeCode + (orientation == DIAGONAL ? Cells.HHS : 0);
    perStep = perStep(code);
    count = 0;
    source.correct(this);
    byte[] row = beforeLast;
    beforeLast = last;
    last = row;
    Arrays.fill(row, 0, width + 2, (byte) 0);
    for (int x = 0; x < width; x++) {
      recent[x] = (short) (recent[x] >> 1);
    }
    int side = orientation == ACROSS ? SA : orientation == DOWN ? SB : SC;
    for (int i = 0; i < count; i++) {
      int x = scratch.columns[i];
      int multiple = scratch.multiples[i];
      int size = Math.min(Math.abs(multiple), MAX_REMEMBERED);
      detail[x] +=
          dequantise(multiple, step(x)) - Integer.signum(multiple) * ((step(x) * RO) >> 10);
      row[x + 1] = (byte) signClue(multiple);
      recent[Math.max(0, x - 1)] += (short) ((side * size) >> 1);
      recent[x] += (short) ((8 - side) * size);
      recent[Math.min(x + 1, width - 1)] += (short) ((side * size) >> 1);
    }
    lastUsed = count > 0;
    scratch.steps += count;
  }

  /** Returns the Q12 factor that turns a Q6 sample into Q4 steps. */
  static int perStep(int code) {
    return (1 << 20) / Settings.step(code);
  }

  private int fromLeft(int trail) {
    return (trail * sizeWeights[SIZE_WEIGHTS - 1]) >> 6;
  }

  private int predictedSize(int x) {
    return Math.min((Math.abs(detail[x]) * perStep) >>> 12, MAX_CLUE);
  }

  private int predictedSign(int x) {
    return signClue((detail[x] * perStep + (1 << 13)) >> 14);
  }

  private static int signClue(int multiple) {
    return Fixed.clamp(multiple, -MAX_SIGN_CLUE, MAX_SIGN_CLUE);
  }

  private Band relative(int turn) {
    return all[COUNT * plane + (orientation + turn) % COUNT];
  }

  private Band earlierPlane() {
    return all[COUNT * Math.max(0, plane - 1) + orientation];
  }
}
