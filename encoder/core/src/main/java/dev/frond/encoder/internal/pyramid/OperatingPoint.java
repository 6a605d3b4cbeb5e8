package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.pyramid.PyramidHeader;
import dev.frond.decoder.internal.pyramid.Steps;

/**
 * Where one pass trades bytes for errors, and how hard it searches.
 *
 * @param fineness a logarithmic measure of precision that is 100 at the best quality
 * @param stepCode the code of the step, which is usually the nearest to the fineness
 * @param effort from 1 to 9
 */
record OperatingPoint(double fineness, int stepCode, int effort, CodingTools tools) {
  static final double COARSEST = -90;
  static final double QUALITY_ZERO = 10;
  static final double FINEST = 130;

  private static final int FINEST_QUALITY_CODE = 70;
  private static final double CODES_PER_FINENESS = 2.3;
  private static final double BITS_PER_SQUARED_STEP = 3.5;

  /** By effort, how many bits behind the best a path through the trellis may fall and live. */
  private static final float[] BEAMS = {1.5f, 2.5f, 3.5f, 5, 6.5f, 8, 9, 10, 12};

  private static final int MOST_SKIPPING = 3;

  // At the default quality.
  private static final int USUAL_CODE = 146;
  private static final int USUAL_ALPHA_GRADE = 33;

  private static final int MOST_ALPHA_GRADE = 127;

  // The fineness below which errors of alpha count for less, and how fast they then fall.
  private static final double FULL_ALPHA_CARE = 50;
  private static final double FINENESS_PER_CARE_HALVING = 4;

  OperatingPoint(double fineness, int effort, CodingTools tools) {
    this(fineness, stepCode(fineness), effort, tools);
  }

  /** Returns the code of the step nearest to a fineness. */
  static int stepCode(double fineness) {
    return (int) Math.round(exactCode(fineness));
  }

  /** Returns a point that keeps this step, and spends more bits on it. */
  OperatingPoint finerBy(double more) {
    return new OperatingPoint(fineness + more, stepCode, effort, tools);
  }

  PyramidHeader header(Layout layout) {
    // In a placeholder, colour is most of what there is to see.
    int chroma = fineness < QUALITY_ZERO ? 0 : tools.chroma();
    return new PyramidHeader(
        tools.version(),
        tools.flat(),
        stepCode,
        chroma,
        tools.masking(),
        tools.deringing(),
        pricesTime(layout) ? MOST_SKIPPING : 0,
        tools.maps(),
        tools.tilt(),
        tools.premultiplied(),
        alphaGrade());
  }

  /** Whether the decoder's time is worth bytes. In format 1, a small picture's is not. */
  boolean pricesTime(Layout layout) {
    return !tools.flat() || !layout.isSmall(0);
  }

  /** Returns the bits that a squared error of one step is worth. It fills in between the codes. */
  float bitsPerError() {
    double between = StrictMath.pow(2, 2 * (stepCode - exactCode(fineness)) / Steps.OCTAVE);
    return (float) (BITS_PER_SQUARED_STEP * between);
  }

  /** A small picture is worth a wider search, as it takes little time. */
  float beam(Layout layout) {
    return BEAMS[effort - 1] * (layout.isSmall(0) ? 1.5f : 1);
  }

  /** Whether to weigh errors by how they show, and by what the maps will make of them. */
  boolean weighsErrors() {
    return effort >= 2;
  }

  boolean searchesDomains() {
    return effort >= 4;
  }

  /**
   * Returns the share of a level's rows of alpha to refine. It is less than all only below quality
   * 0, where a placeholder has no bytes for an exact outline.
   */
  double alphaShare(int level) {
    double shortfall = (QUALITY_ZERO - fineness) * CODES_PER_FINENESS / 16;
    return Math.max(0, Math.min(1, level + 1 - shortfall));
  }

  /**
   * Returns the share of its usual price that an error of a level's alpha has. Alpha's step has a
   * limit and colour's has none, so without this a crisp outline would starve the colours. Coarse
   * levels soon count in full again, as they say how translucent whole areas are.
   */
  double alphaCare(int level) {
    double halvings =
        (FULL_ALPHA_CARE - fineness) / FINENESS_PER_CARE_HALVING - level * level / 2.0;
    return StrictMath.pow(0.5, Math.max(0, halvings));
  }

  /** Returns the step at a fineness over that of the default quality. */
  static double coarseness(double fineness) {
    return StrictMath.pow(2, (exactCode(fineness) - USUAL_CODE) / Steps.OCTAVE);
  }

  /** Under premultiplied colour an error of alpha shows the ground even through white on white. */
  private int alphaGrade() {
    double grade = USUAL_ALPHA_GRADE * StrictMath.pow(coarseness(fineness), 0.8);
    return (int) Math.min(MOST_ALPHA_GRADE, tools.premultiplied() ? grade / 2 : grade);
  }

  private static double exactCode(double fineness) {
    return FINEST_QUALITY_CODE + (100 - fineness) * CODES_PER_FINENESS;
  }
}
