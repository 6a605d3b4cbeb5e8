package dev.frond.encoder.internal.pyramid;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Psnr;

/** Encodes for the highest PSNR, with the constants of format 1. */
final class PsnrEncoder implements TunedEncoder {
  static final double[][] QUALITIES = {
    {0, OperatingPoint.QUALITY_ZERO},
    {10, 32},
    {25, 44},
    {50, 53},
    {75, 60},
    {90, 70},
    {95, 79},
    {100, 100}
  };

  /** Twice the bytes buy about this many dB. */
  private static final double DECIBELS_PER_DOUBLING = 3.5;

  // What quality 100 promises, and by how much it goes finer each time until that holds.
  static final double LOSSLESS_DECIBELS = 48.5;
  static final double LOSSLESS_STEP = 5;

  private final Picture picture;
  private final int effort;
  private final SourcePyramid source;
  private final ErrorWeights weights;
  private CodingTools tools;

  PsnrEncoder(Picture picture, EncodeOptions options) {
    this.picture = picture;
    effort = options.effort();
    weights = new PsnrWeights(Planes.visible(picture, 0));
    tools = CodingTools.forPsnr(options.maps()).upTo(options.formatVersion(), picture);
    boolean premultiplied = tools.premultiplied();
    source =
        new SourcePyramid(
            picture,
            SourcePyramid.layoutOf(picture, false),
            plane -> Planes.coded(picture, plane, premultiplied, false));
  }

  @Override
  public double fineness(double quality) {
    return TunedEncoder.lookUp(QUALITIES, quality);
  }

  @Override
  public PyramidPass pass(double fineness, double more) {
    return new PyramidPass(
        source, new OperatingPoint(fineness, effort, tools).finerBy(more), weights);
  }

  /** Efforts 7 to 9 try two to four grades of deringing. */
  @Override
  public boolean refine(double fineness) {
    CodingTools best = tools;
    double bestWorth = Double.NEGATIVE_INFINITY;
    for (int i = 0; effort >= 7 && i < effort - 5; i++) {
      tools = tools.withDeringing(CodingTools.MOST_DERINGING - i);
      PyramidPass pass = pass(fineness, 0);
      double decibels = Psnr.between(picture, pass.picture());
      double doublings = StrictMath.log(pass.finish().length) / StrictMath.log(2);
      double worth = decibels - DECIBELS_PER_DOUBLING * doublings;
      best = worth > bestWorth ? tools : best;
      bestWorth = Math.max(worth, bestWorth);
    }
    tools = best;
    return effort >= 7;
  }

  /** Goes finer than quality 100 until its promise holds; noise and tiny pictures need that. */
  byte[] visuallyLossless() {
    tools = tools.withDeringing(0);
    for (double fineness = fineness(100); ; fineness += LOSSLESS_STEP) {
      PyramidPass pass = pass(fineness, 0);
      if (Psnr.between(picture, pass.picture()) >= LOSSLESS_DECIBELS
          || fineness >= OperatingPoint.FINEST) {
        return pass.finish();
      }
    }
  }
}
