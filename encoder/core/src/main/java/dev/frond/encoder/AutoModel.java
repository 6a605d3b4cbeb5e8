package dev.frond.encoder;

import dev.frond.encoder.internal.Fidelity;
import dev.frond.encoder.internal.WorkspaceLimit;
import dev.frond.encoder.internal.collage.CollageEncoder;
import dev.frond.encoder.internal.graphic.GraphicEncoder;
import dev.frond.encoder.internal.pyramid.PyramidEncoder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Encodes a picture with the models that may suit it, and keeps the best file. */
final class AutoModel {
  /** Bytes fall by about this power of the error, which sets files of unlike fidelity level. */
  private static final double BYTES_PER_ERROR = 0.65;

  /** A file is clearly smaller than another at this share of its bytes. */
  private static final double CLEARLY_SMALLER = 0.75;

  private final Picture picture;
  private final EncodeOptions options;
  private final Target target;
  private final List<String> refusals = new ArrayList<>();
  private byte @Nullable [] best;
  private @Nullable Fidelity fidelity;

  private interface Model {
    byte[] encode() throws EncodeException;
  }

  private AutoModel(Picture picture, EncodeOptions options) {
    this.picture = picture;
    this.options = options;
    target = options.target();
  }

  static byte[] encode(Picture picture, EncodeOptions options) throws EncodeException {
    return new AutoModel(picture, options).choose();
  }

  static boolean isSmallerAsGraphic(Picture picture, EncodeOptions options, int bytes) {
    GraphicEncoder graphic = new GraphicEncoder(picture, options);
    try {
      return graphic.survey().looksDrawn() && graphic.fits((long) (CLEARLY_SMALLER * bytes));
    } catch (EncodeException overTheWorkspace) {
      return false;
    }
  }

  private byte[] choose() throws EncodeException {
    if (options.formatVersion() < 3) {
      weighPhotoModels();
      return chosen();
    }
    GraphicEncoder graphic = new GraphicEncoder(picture, options);
    if (graphic.survey().looksDrawn()) {
      weigh(graphic::encode);
      if (best == null || !graphic.staysExact() || graphic.survey().palette().length == 0) {
        weighPhotoModels();
      }
      return chosen();
    }
    weighPhotoModels();
    byte[] photo = best;
    if (photo == null) {
      weigh(graphic::encode);
      return chosen();
    }
    try {
      return graphic.exactWithin(photo.length).orElse(photo);
    } catch (EncodeException overTheWorkspace) {
      return photo;
    }
  }

  private void weighPhotoModels() {
    weigh(() -> WorkspaceLimit.check(PyramidEncoder.encode(picture, options), options));
    if (options.collage().isPresent() || options.formatVersion() < 3) {
      // A quality means something else to the collage, so it gets the bytes of the best so far.
      Target same =
          target.unit() == Target.Unit.QUALITY && best != null ? Target.bytes(best.length) : target;
      weigh(
          () ->
              WorkspaceLimit.check(
                  CollageEncoder.encode(picture, options.withTarget(same)), options));
    }
  }

  private void weigh(Model model) {
    try {
      byte[] file = model.encode();
      best = best == null || isBetter(file, best) ? file : best;
    } catch (EncodeException outOfItsReach) {
      refusals.add(outOfItsReach.getMessage());
    }
  }

  private boolean isBetter(byte[] file, byte[] other) {
    // A quality is no reason for more bytes, and scoring takes about as long as encoding.
    if (Fidelity.isFloor(target)
        || (target.unit() == Target.Unit.QUALITY && file.length > other.length)) {
      return file.length < other.length;
    }
    if (fidelity == null) {
      fidelity = options.tune() == Tune.PSNR ? Fidelity.psnr(picture) : Fidelity.score(picture);
    }
    double gain = fidelity.gain(fidelity.of(file), fidelity.of(other));
    double cost =
        target.unit() == Target.Unit.QUALITY
            ? StrictMath.log((double) file.length / other.length)
            : 0;
    return BYTES_PER_ERROR * gain > cost;
  }

  private byte[] chosen() throws EncodeException {
    if (best == null) {
      throw new EncodeException(String.join("; or: ", refusals));
    }
    return best;
  }
}
