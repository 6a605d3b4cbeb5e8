package dev.frond.encoder.internal.pyramid;

import static java.util.Objects.requireNonNull;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.Tune;
import dev.frond.encoder.internal.Fidelity;
import dev.frond.encoder.internal.RateControl;
import java.util.IdentityHashMap;
import java.util.Optional;

/** Encodes a photo as a pyramid. */
public final class PyramidEncoder {
  // At how many steps to try topping up a file, how often at each, and by how much more fineness.
  private static final int STEPS = 3;
  private static final int TOP_UPS = 40;
  private static final double TOP_UP = 0.25;

  /** What a placeholder may lose to the levels and still be taken, for being calm. */
  private static final double BLUR_DECIBELS = 1;

  private final Picture picture;
  private final Target target;
  private final long ceiling;
  private final TunedEncoder encoder;

  /** A file, and the fineness that gave it. */
  private record Found(byte[] file, double fineness) {}

  private PyramidEncoder(Picture picture, EncodeOptions options) {
    this.picture = picture;
    target = options.target();
    ceiling = RateControl.ceiling(picture, target);
    encoder =
        options.tune() == Tune.PSNR
            ? new PsnrEncoder(picture, options)
            : new PerceptualEncoder(picture, options);
  }

  /** Returns the whole file. */
  public static byte[] encode(Picture picture, EncodeOptions options) throws EncodeException {
    Target target = options.target();
    if (target.unit() == Target.Unit.QUALITY && target.value() == 100) {
      return new PsnrEncoder(picture, options).visuallyLossless();
    }
    PyramidEncoder encoder = new PyramidEncoder(picture, options);
    if (target.unit() == Target.Unit.QUALITY) {
      return encoder.atQuality();
    }
    boolean placeholders = options.formatVersion() > 1 && options.tune() == Tune.PERCEPTUAL;
    return placeholders && encoder.ceiling <= PlaceholderEncoder.MOST_BYTES
        ? encoder.placeholderOrLevels()
        : encoder.meet();
  }

  private byte[] atQuality() {
    double fineness = encoder.fineness(target.value());
    encoder.refine(fineness);
    return encoder.encode(TinyPictures.fineness(picture, encoder, fineness));
  }

  /** The score means nothing for a blur, so PSNR decides. */
  private byte[] placeholderOrLevels() throws EncodeException {
    Optional<byte[]> placeholder = new PlaceholderEncoder(picture, ceiling).encode();
    byte[] levels;
    try {
      levels = meet();
    } catch (EncodeException tooLarge) {
      return placeholder.orElseThrow(() -> tooLarge);
    }
    Fidelity psnr = Fidelity.psnr(picture);
    return placeholder
        .filter(file -> psnr.of(file) + BLUR_DECIBELS > psnr.of(levels))
        .orElse(levels);
  }

  private byte[] meet() throws EncodeException {
    Found found = search();
    if (encoder.refine(found.fineness)) {
      found = search();
    }
    return Fidelity.isFloor(target) || found.fineness >= OperatingPoint.FINEST
        ? found.file
        : topUp(found);
  }

  private Found search() throws EncodeException {
    IdentityHashMap<byte[], Double> finenesses = new IdentityHashMap<>();
    RateControl.QualityEncoder remembering =
        fineness -> {
          byte[] file = encoder.encode(fineness);
          finenesses.put(file, fineness);
          return file;
        };
    byte[] file =
        RateControl.meet(
            picture, target, OperatingPoint.COARSEST, OperatingPoint.FINEST, remembering);
    return new Found(file, requireNonNull(finenesses.get(file)));
  }

  /** A small file's size jumps from one step to the next. Held to one step, it grows gently. */
  private byte[] topUp(Found found) {
    byte[] best = found.file;
    for (int i = 0; i < STEPS * TOP_UPS && best.length < RateControl.FULL_ENOUGH * ceiling; i++) {
      int coarser = i / TOP_UPS;
      byte[] larger = encoder.pass(found.fineness - coarser, (1 + i % TOP_UPS) * TOP_UP).finish();
      best = larger.length > best.length && larger.length <= ceiling ? larger : best;
    }
    return best;
  }
}
