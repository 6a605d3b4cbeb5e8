package dev.frond.encoder.pyramid;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.Psnr;
import dev.frond.encoder.internal.RateControl;

/** Encodes a photo as a pyramid. */
public final class PyramidEncoder {
  /** Twice the bytes buy about this many dB. */
  private static final double DECIBELS_PER_DOUBLING = 3.5;

  private static final double LOSSLESS_DECIBELS = 48.5;

  private final Picture picture;
  private final EncodeOptions options;
  private final Original original;

  /** The grade that served the first trial best; -1 before that. */
  private int deringing = -1;

  private PyramidEncoder(Picture picture, EncodeOptions options) {
    this.picture = picture;
    this.options = options;
    original = new Original(picture);
  }

  /** Returns the whole file. */
  public static byte[] encode(Picture picture, EncodeOptions options) throws EncodeException {
    PyramidEncoder encoder = new PyramidEncoder(picture, options);
    Target target = options.target();
    if (target.unit() != Target.Unit.QUALITY) {
      return RateControl.meet(picture, target, Recipe.COARSEST, Recipe.FINEST, encoder::encode);
    }
    double fineness = Recipe.fineness(target.value());
    return target.value() < 100 ? encoder.encode(fineness) : encoder.visuallyLossless(fineness);
  }

  /** Goes finer until the promise holds; noise and pictures of a few pixels need that. */
  private byte[] visuallyLossless(double fineness) {
    Trial trial = new Trial(original, usual(fineness).withDeringing(0));
    boolean lossless = Psnr.between(picture, trial.picture()) >= LOSSLESS_DECIBELS;
    return lossless || fineness >= Recipe.FINEST ? trial.finish() : visuallyLossless(fineness + 5);
  }

  private Recipe usual(double fineness) {
    return new Recipe(fineness, options.effort(), options.maps(), Recipe.USUAL_DERINGING);
  }

  private byte[] encode(double fineness) {
    Recipe usual = usual(fineness);
    if (deringing >= 0) {
      return new Trial(original, usual.withDeringing(deringing)).finish();
    }
    return usual.deringingTrials() == 1 ? new Trial(original, usual).finish() : bestGrade(usual);
  }

  private byte[] bestGrade(Recipe usual) {
    byte[] best = {};
    double bestWorth = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < usual.deringingTrials(); i++) {
      Trial trial = new Trial(original, usual.withDeringing(usual.deringing() - i));
      double decibels = Psnr.between(picture, trial.picture());
      byte[] file = trial.finish();
      double worth =
          decibels - DECIBELS_PER_DOUBLING * StrictMath.log(file.length) / StrictMath.log(2);
      if (worth > bestWorth) {
        bestWorth = worth;
        best = file;
        deringing = trial.recipe.deringing();
      }
    }
    return best;
  }
}
