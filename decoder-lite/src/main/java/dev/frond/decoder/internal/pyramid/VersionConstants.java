package dev.frond.decoder.internal.pyramid;

/**
 * The constants in which the versions of the format differ. Steps are in codes; see {@link Steps}.
 */
public final class VersionConstants {
  /** Format 1: every level counts alike, as in PSNR. */
  public static final VersionConstants FLAT =
      new VersionConstants(new int[][] {{0}, {0}, {0}}, new int[] {14}, new int[] {8}, 2048, 0, 0);

  /** Format 2: coarse levels are finer and fine levels coarser, as the eye wants them. */
  public static final VersionConstants PERCEPTUAL =
      new VersionConstants(
          new int[][] {
            {30, 10, -6, -22, -27, -22}, {36, 19, 5, -11, -24, -20}, {36, 19, 9, 0, -6, -6}
          },
          new int[] {17, 25, 20, 14},
          new int[] {27, 30, 24, 17},
          5120,
          13,
          3);

  /** Added to the contrast of a cell, since less than this hides no less. */
  final int maskingFloor;

  /** For each grade of skipping, the quarter octaves of energy under which a group may sleep. */
  final int dormancy;

  /** The shift maps drop a cell's row that stays under this many sixteenths of a step. */
  final int deadZone;

  // These are by level, from the finest; the last one serves all coarser levels.
  private final int[][] tilts;
  private final int[] diagonalOffsets;
  private final int[] maskings;

  /** Takes constants, which only the two above make part of the format. */
  public VersionConstants(
      int[][] tilts,
      int[] diagonalOffsets,
      int[] maskings,
      int maskingFloor,
      int dormancy,
      int deadZone) {
    this.tilts = tilts;
    this.diagonalOffsets = diagonalOffsets;
    this.maskings = maskings;
    this.maskingFloor = maskingFloor;
    this.dormancy = dormancy;
    this.deadZone = deadZone;
  }

  /** Returns what a full tilt adds to the step of a plane. */
  int tilt(int level, int plane) {
    return at(tilts[plane], level);
  }

  /** Returns what HH adds to its step, as its errors count for less. */
  int diagonalOffset(int level) {
    return at(diagonalOffsets, level);
  }

  /** Returns the eighths of the picture's masking that a level takes. */
  int masking(int level) {
    return at(maskings, level);
  }

  private static int at(int[] byLevel, int level) {
    return byLevel[Math.min(level, byLevel.length - 1)];
  }
}
