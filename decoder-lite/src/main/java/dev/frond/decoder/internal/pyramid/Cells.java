package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;

/**
 * A strip of cells, each of 4x4 samples of the coarser level, and what those samples tell: how much
 * contrast a cell has, which way its edges run, and how large a step it can hide.
 */
public final class Cells {
  public static final int SIZE = 4;
  public static final int SIZE_BITS = 2;

  /** The classes of {@link #activity}. */
  static final int ACTIVITIES = 8;

  /** Samples are compared in Q2, so that a cell's sums of their products fit an int. */
  static final int SLOPE_SHIFT = Rows.SAMPLE_BITS - 2;

  /** The classes of how well a cell matches itself moved down, or moved across. */
  public static final int MATCHES = 5;

  /** The classes of how much better it matches along one diagonal than along the other. */
  public static final int SLANTS = 5;

  /** The classes of {@link #edgeClass}. */
  public static final int EDGE_CLASSES = MATCHES * MATCHES * SLANTS;

  private static final int MASK_BITS = 8;

  /** The contrast, in quarter octaves, at which a cell has its level's own step. */
  private static final int MASK_NEUTRAL = 64;

  public final int count;

  /** The sum of luma's squared slopes, in Q4. */
  final int[] contrast;

  private final byte[] edgeClasses;
  private final short[] masks;

  /** For each cell, the {@link #energy} of each orientation. */
  private final byte[] energies;

  /** Where the strip's rows, and the one below them, start in the parent's held luma. */
  private final int[] rows = new int[SIZE + 1];

  private int code;
  private int noise;
  private int noiseOctaves;
  private int maskingFloor;
  private int masking;

  Cells(Arena arena, int columns) {
    count = Fixed.ceilShift(columns, SIZE_BITS);
    contrast = arena.ints(count);
    edgeClasses = arena.bytes(count);
    masks = arena.shorts(count);
    energies = arena.bytes(count * Subband.COUNT);
  }

  /** Returns how far a cell's contrast rises above the step, from 0 to 7. */
  public int activity(int cell) {
    return Fixed.clamp(Fixed.bitLength(contrast[cell]) - (code >> 4) - 4, 0, ACTIVITIES - 1);
  }

  /** Returns the class of how well a cell matches itself moved by one sample in each direction. */
  public int edgeClass(int cell) {
    return edgeClasses[cell];
  }

  /** Returns a subband's step as a cell has it. Errors hide in contrast, so it grows with that. */
  public int step(int cell, int bandStep) {
    return (bandStep * masks[cell]) >> MASK_BITS;
  }

  /** Returns by how many quarter octaves a cell's slopes in one orientation exceed the noise. */
  int energy(int cell, int orientation) {
    return energies[Subband.COUNT * cell + orientation];
  }

  /** Gets ready for the first strip of a level from 0. */
  void begin(PyramidHeader header, int level) {
    code = header.code(level, 0);
    int coarseStep = Steps.size(code) >> 8;
    noise = 4 + ((coarseStep * coarseStep) >> 4);
    noiseOctaves = Contexts.quarterOctaves(noise);
    maskingFloor = header.constants.maskingFloor;
    masking = header.masking(level);
  }

  /** Measures the strip that starts at row y of the coarser level. */
  void measure(Rows parent, int y) {
    for (int row = 0; row <= SIZE; row++) {
      rows[row] = parent.heldAt(0, y + row);
    }
    for (int cell = 0; cell < count; cell++) {
      measure(parent.held[0], cell);
    }
  }

  /**
   * Sums squared differences over the 16 squares of 2x2 samples that start in a cell. Samples have
   * 12 bits, so the sums stay under 2^30.
   */
  private void measure(short[] luma, int cell) {
    int across = 0;
    int down = 0;
    int falling = 0;
    int rising = 0;
    int twist = 0;
    for (int row = 0; row < SIZE; row++) {
      int top = rows[row] + SIZE * cell;
      int bottom = rows[row + 1] + SIZE * cell;
      int topLeft = luma[top] >> SLOPE_SHIFT;
      int bottomLeft = luma[bottom] >> SLOPE_SHIFT;
      for (int x = 1; x <= SIZE; x++) {
        int topRight = luma[top + x] >> SLOPE_SHIFT;
        int bottomRight = luma[bottom + x] >> SLOPE_SHIFT;
        across += square(topRight - topLeft);
        down += square(bottomLeft - topLeft);
        falling += square(bottomRight - topLeft);
        rising += square(bottomLeft - topRight);
        twist += square(topLeft - topRight - bottomLeft + bottomRight);
        topLeft = topRight;
        bottomLeft = bottomRight;
      }
    }
    classify(cell, across, down, twist, slant(falling + 8 * noise, rising + 8 * noise));
  }

  /** A twist is how much a square's opposite sides differ in slope. */
  private void classify(int cell, int across, int down, int twist, int slant) {
    int acrossOctaves = Contexts.quarterOctaves(across + noise);
    int downOctaves = Contexts.quarterOctaves(down + noise);
    int twistOctaves = Contexts.quarterOctaves(twist + 2 * noise);
    int matches = MATCHES * match(acrossOctaves - twistOctaves) + match(downOctaves - twistOctaves);
    edgeClasses[cell] = (byte) (SLANTS * matches + slant);
    energies[Subband.COUNT * cell + Subband.HL] = (byte) (acrossOctaves - noiseOctaves);
    energies[Subband.COUNT * cell + Subband.LH] = (byte) (downOctaves - noiseOctaves);
    energies[Subband.COUNT * cell + Subband.HH] = (byte) (twistOctaves - noiseOctaves - 4);
    contrast[cell] = across + down;
    int excess = Contexts.quarterOctaves(across + down + maskingFloor) - MASK_NEUTRAL;
    masks[cell] = (short) Steps.size((excess * masking) >> 6);
  }

  /** Classes the quarter octaves by which the energy of slopes exceeds that of their twist. */
  private static int match(int quarters) {
    return Fixed.clamp((quarters + 2) >> 2, 0, MATCHES - 1);
  }

  private static int slant(int falling, int rising) {
    int quarters = Contexts.quarterOctaves(falling) - Contexts.quarterOctaves(rising);
    return Fixed.clamp((quarters + (quarters < 0 ? 9 : 10)) >> 2, 0, SLANTS - 1);
  }

  private static int square(int value) {
    return value * value;
  }
}
