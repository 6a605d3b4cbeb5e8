package dev.frond.encoder.internal;

import dev.frond.decoder.FrondException;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.metric.Ssimulacra2;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * How near copies come to one picture: by PSNR or by the perceptual score.
 *
 * @param ofCopy the value for a copy, which is higher for a nearer one
 * @param logError turns a value into the natural log of an error, on which sizes depend evenly
 * @param typical the value of a photo at about a bit a pixel
 * @param format prints a value with its unit
 */
public record Fidelity(
    ToDoubleFunction<Picture> ofCopy, DoubleUnaryOperator logError, double typical, String format) {
  private static final double NEPERS_PER_DECIBEL = StrictMath.log(10) / 20;

  /** Returns the PSNR. */
  public static Fidelity psnr(Picture picture) {
    return new Fidelity(
        copy -> Psnr.between(picture, copy),
        decibels -> -decibels * NEPERS_PER_DECIBEL,
        36,
        "%.2f dB");
  }

  /** Returns the perceptual score. */
  public static Fidelity score(Picture picture) {
    return new Fidelity(
        new Ssimulacra2(picture)::score,
        score -> StrictMath.log(100 - score),
        66,
        "a score of %.2f");
  }

  /** Returns whether a target is a floor on fidelity. */
  public static boolean isFloor(Target target) {
    return target.unit() == Target.Unit.PSNR || target.unit() == Target.Unit.SCORE;
  }

  /** Returns the value for a file that was just encoded. */
  public double of(byte[] file) {
    try {
      return ofCopy.applyAsDouble(Picture.decode(file));
    } catch (FrondException e) {
      throw new IllegalStateException("cannot decode a file just encoded: " + e.getMessage(), e);
    }
  }

  /** Returns the log of how many times smaller the error is at one value than at another. */
  public double gain(double value, double over) {
    return logError.applyAsDouble(over) - logError.applyAsDouble(value);
  }
}
