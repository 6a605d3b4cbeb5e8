package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.pyramid.ColourConversion;
import dev.frond.decoder.internal.pyramid.CosineBase;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.pyramid.Rows;
import dev.frond.decoder.internal.pyramid.Spectrum;
import dev.frond.decoder.internal.pyramid.TrainedNumbers;
import dev.frond.encoder.Picture;
import dev.frond.fixed.Fixed;
import java.util.List;
import java.util.Optional;

/**
 * Encodes a blur of a picture as a few cosines, which in some dozens of bytes show more than levels
 * do. Aimed at the picture itself, so few cosines would give stripes and invented colours.
 */
final class PlaceholderEncoder {
  /** Beyond this the levels do better. */
  static final int MOST_BYTES = 128;

  // The range in which the price of an error is sought, as the log of the bits for a squared step.
  private static final float CHEAPEST = -5;
  private static final float DEAREST = 5;
  private static final int HALVINGS = 7;

  /** The blur's deviation as a share of the picture's mean side, times the root of the bytes. */
  private static final double BLUR = 0.25;

  /** About so many bytes go to the header and the means, and hold no cosine. */
  private static final int FIXED_BYTES = 11;

  private static final int GRADES = 1 << Spectrum.STEP_BITS;
  private static final int RICHNESSES = 1 << Spectrum.RICHNESS_BITS;

  private final long ceiling;
  private final Layout layout;
  private final Spectrum spectrum;
  private final float[] amplitudes;

  private byte[] best = {};
  private int bestGrade;
  private double leastError = Double.POSITIVE_INFINITY;

  PlaceholderEncoder(Picture picture, long ceiling) {
    this.ceiling = ceiling;
    layout =
        new Layout(
            picture.width(),
            picture.height(),
            picture.hasColour(),
            picture.hasAlpha(),
            false,
            true);
    spectrum = new Spectrum(Arena.allocating(), layout);
    amplitudes = new float[spectrum.indices.length];
    SourcePyramid source = new SourcePyramid(picture, layout);
    for (int plane = 0; plane <= Spectrum.ALPHA; plane++) {
      if (spectrum.has(plane)) {
        transform(source, plane);
        blur(plane);
        chooseMean(plane);
      }
    }
  }

  /** Returns the best file within the ceiling, if there is any. */
  Optional<byte[]> encode() {
    for (int grade = 0; grade < GRADES; grade++) {
      fill(grade, 0);
      fill(grade, RICHNESSES / 2);
    }
    int near = bestGrade;
    for (int grade = Math.max(0, near - 1); grade <= Math.min(GRADES - 1, near + 1); grade++) {
      for (int richness = 0; richness < RICHNESSES; richness++) {
        fill(grade, richness);
      }
    }
    return best.length == 0 ? Optional.empty() : Optional.of(best);
  }

  /** Seeks the highest price of an error at which the file still fits. */
  private void fill(int grade, int richness) {
    spectrum.stepGrade = grade;
    spectrum.richness = richness;
    SpectrumQuantiser quantiser = new SpectrumQuantiser(spectrum, amplitudes);
    float low = CHEAPEST;
    float high = DEAREST;
    for (int i = 0; i < HALVINGS; i++) {
      float middle = (low + high) / 2;
      double error = quantiser.quantise(QuickMath.exp2(middle));
      byte[] file = file();
      if (file.length > ceiling) {
        high = middle;
      } else {
        low = middle;
        if (error < leastError) {
          leastError = error;
          best = file;
          bestGrade = grade;
        }
      }
    }
  }

  private byte[] file() {
    SegmentWriter writer = new SegmentWriter(TrainedNumbers.TABLES, TrainingObserver.NONE);
    spectrum.through(writer);
    return PyramidFile.frame(layout, 2, List.of(writer.finish()));
  }

  private void transform(SourcePyramid source, int plane) {
    int width = layout.width(layout.base);
    int height = layout.height(layout.base);
    float scale = 1f / (1 << (2 * CosineBase.COSINE_BITS)) / (width * height);
    for (int y = 0; y < height; y++) {
      for (int u = 0; u < spectrum.columns; u++) {
        float across = 0;
        for (int x = 0; x < width; x++) {
          across += sample(source, plane, x, y) * CosineBase.cosine(u, x, width);
        }
        for (int v = 0; v < spectrum.rows; v++) {
          amplitudes[Spectrum.at(plane, u, v)] += scale * across * CosineBase.cosine(v, y, height);
        }
      }
    }
  }

  /** A Gaussian blur scales each cosine by a Gaussian of its frequency. */
  private void blur(int plane) {
    double share = BLUR / Math.sqrt(Math.max(1, (double) ceiling - FIXED_BYTES));
    double deviation = share * Math.sqrt((double) layout.width * layout.height);
    for (int v = 0; v < spectrum.rows; v++) {
      for (int u = 0; u < spectrum.columns; u++) {
        double across = Math.PI * deviation * u / layout.width;
        double down = Math.PI * deviation * v / layout.height;
        amplitudes[Spectrum.at(plane, u, v)] *=
            (float) StrictMath.exp(-(across * across + down * down) / 2);
      }
    }
  }

  private float sample(SourcePyramid source, int plane, int x, int y) {
    return plane == Spectrum.ALPHA
        ? (source.alpha(layout.base, x, y) - ColourConversion.MID_GREY) << Rows.SAMPLE_BITS
        : source.base(plane, x, y);
  }

  private void chooseMean(int plane) {
    int at = Spectrum.at(plane, 0, 0);
    int lowest = Spectrum.mean(plane, 0);
    int index = Math.round((amplitudes[at] - lowest) / (Spectrum.mean(plane, 1) - lowest));
    spectrum.indices[at] = (byte) Fixed.clamp(index, 0, (1 << Spectrum.MEAN_BITS) - 1);
  }
}
