package dev.frond.encoder.internal;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.Picture;
import dev.frond.encoder.PictureRows;
import dev.frond.encoder.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Meets a {@link Target} by searching the one knob that every photo encoder has: its quality. */
public final class RateControl {
  /** A photo encoder at work on one picture. */
  public interface QualityEncoder {
    /** Returns a whole file, whose size and fidelity tend to rise with the quality. */
    byte[] encode(double quality) throws EncodeException;

    /**
     * Returns the share of a ceiling at which a file ends the search at once. An encoder whose
     * sizes scatter from one call to the next gains nothing from closing in further.
     */
    default double finalShare() {
      return 1;
    }
  }

  /** An encoder that reads its picture anew for each file. */
  public interface ReadingEncoder {
    /** As {@link QualityEncoder#encode}. */
    byte[] encode(double quality) throws IOException;
  }

  /** The share of a ceiling that a file is promised to fill, if the picture allows. */
  public static final double FULL_ENOUGH = 0.97;

  /** How near is near enough, as the log of a ratio of sizes or of RMS errors. */
  private static final double TOLERANCE = 0.006;

  /** After {@link #PATIENT_PROBES} probes this will do; it is within the promised 3 %. */
  private static final double WIDE_TOLERANCE = 0.028;

  private static final int PATIENT_PROBES = 5;
  private static final int MAX_PROBES = 40;

  /** A copy may be exact, so its excess is taken as at most a tenth of the error asked for. */
  private static final double MOST_EXCESS = StrictMath.log(10);

  /** Roughly what a point of quality adds to either measure, until two probes tell better. */
  private static final double TYPICAL_SLOPE = 0.055;

  private final long pixels;
  private final Target target;
  private final QualityEncoder encoder;
  private final boolean bySize;
  private final long ceiling;

  /** What a floor is measured by; a size needs none. */
  private final @Nullable Fidelity fidelity;

  /** One encoding, and how far above the target it lies. */
  @SuppressWarnings("ArrayRecordComponent") // probes are never compared
  private record Probe(double quality, byte[] file, double excess) {}

  private RateControl(
      long pixels, Target target, @Nullable Fidelity fidelity, QualityEncoder encoder) {
    this.pixels = pixels;
    this.target = target;
    this.fidelity = fidelity;
    this.encoder = encoder;
    bySize = fidelity == null;
    ceiling = ceiling(pixels, target);
  }

  /**
   * Returns the file that meets the target best. An encoder may offer qualities beyond 0 and 100,
   * from {@code lowest} to {@code highest}, for tiny ceilings and high floors.
   */
  public static byte[] meet(
      Picture picture, Target target, double lowest, double highest, QualityEncoder encoder)
      throws EncodeException {
    return target.unit() == Target.Unit.QUALITY
        ? encoder.encode(target.value())
        : new RateControl(picture.argb().length, target, floor(picture, target), encoder)
            .search(lowest, highest);
  }

  /** The same for any target but a quality. It holds the picture only to measure a floor. */
  public static byte[] meet(
      PictureRows picture, Target target, double lowest, double highest, ReadingEncoder encoder)
      throws IOException {
    Fidelity floor = Fidelity.isFloor(target) ? floor(picture.whole(), target) : null;
    QualityEncoder unchecked =
        quality -> {
          try {
            return encoder.encode(quality);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    try {
      return new RateControl((long) picture.width() * picture.height(), target, floor, unchecked)
          .search(lowest, highest);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static @Nullable Fidelity floor(Picture picture, Target target) {
    return switch (target.unit()) {
      case SCORE -> Fidelity.score(picture);
      case PSNR -> Fidelity.psnr(picture);
      case QUALITY, BYTES, BITS_PER_PIXEL -> null;
    };
  }

  /** Returns the most bytes that a target allows. */
  public static long ceiling(Picture picture, Target target) {
    return ceiling(picture.argb().length, target);
  }

  /** Returns the most bytes that a target allows for so many pixels. */
  public static long ceiling(long pixels, Target target) {
    return switch (target.unit()) {
      case BYTES -> (long) target.value();
      case BITS_PER_PIXEL -> (long) (target.value() * (double) pixels / 8);
      case QUALITY, PSNR, SCORE -> Long.MAX_VALUE;
    };
  }

  private byte[] search(double lowest, double highest) throws EncodeException {
    Probe below = null;
    Probe above = null;
    Probe best = null;
    Probe previous = null;
    Probe probe = attempt(Math.max(lowest, Math.min(highest, firstGuess())));
    for (int count = 1; count < MAX_PROBES; count++) {
      boolean meets = bySize ? probe.excess <= 0 : probe.excess >= 0;
      if (meets && (best == null || Math.abs(probe.excess) < Math.abs(best.excess))) {
        best = probe;
      }
      double tolerance = count < PATIENT_PROBES ? TOLERANCE : WIDE_TOLERANCE;
      boolean tooLow = meets == bySize;
      if ((best != null && Math.abs(best.excess) <= tolerance)
          || (meets && probe.file.length >= encoder.finalShare() * (double) ceiling)
          || probe.quality == (tooLow ? highest : lowest)) {
        break;
      }
      if (tooLow) {
        below = probe;
      } else {
        above = probe;
      }
      double quality = Math.max(lowest, Math.min(highest, extrapolate(previous, probe)));
      if (below != null && above != null) {
        quality = confine(quality, below.quality, above.quality, count);
      }
      previous = probe;
      probe = attempt(quality);
    }
    if (best == null) {
      throw outOfReach(probe);
    }
    return best.file;
  }

  private double firstGuess() {
    return fidelity == null
        ? 62 + StrictMath.log(8.0 * ceiling / (double) pixels) / TYPICAL_SLOPE
        : 62 + fidelity.gain(target.value(), fidelity.typical()) / TYPICAL_SLOPE;
  }

  /** A secant step, aimed at the middle of the tolerance. */
  private double extrapolate(@Nullable Probe previous, Probe last) {
    double slope =
        previous == null
            ? TYPICAL_SLOPE
            : (last.excess - previous.excess) / (last.quality - previous.quality);
    double aim = bySize ? -TOLERANCE / 2 : TOLERANCE / 2;
    return last.quality + (aim - last.excess) / (slope > 0.001 ? slope : 0.001);
  }

  /** Keeps a guess inside the bracket, and stops a jagged curve from stalling the search. */
  private static double confine(double guess, double low, double high, int count) {
    if (high - low < 0.01) {
      // The size jumps across the target here; nearby qualities scatter on both sides of it.
      return low + 0.05 * count * (count % 2 == 0 ? 1 : -1);
    }
    return guess > low && guess < high && count <= PATIENT_PROBES ? guess : (low + high) / 2;
  }

  private Probe attempt(double quality) throws EncodeException {
    byte[] file = encoder.encode(quality);
    double excess =
        fidelity == null
            ? StrictMath.log(file.length / Math.max(0.5, (double) ceiling))
            : Math.min(fidelity.gain(fidelity.of(file), target.value()), MOST_EXCESS);
    return new Probe(quality, file, excess);
  }

  private EncodeException outOfReach(Probe nearest) {
    return new EncodeException(
        fidelity == null
            ? "cannot fit in " + ceiling + " bytes; the smallest file takes " + nearest.file.length
            : String.format(
                Locale.ROOT,
                "cannot reach " + fidelity.format() + "; the best file has " + fidelity.format(),
                target.value(),
                fidelity.of(nearest.file)));
  }
}
