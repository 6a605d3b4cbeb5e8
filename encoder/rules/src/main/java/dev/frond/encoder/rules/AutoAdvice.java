package dev.frond.encoder.rules;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import java.util.Optional;

/** Names {@code --model auto} where the default model serves a picture badly. */
final class AutoAdvice {
  /** Fewer bytes than these are not worth a warning. */
  private static final int NEGLIGIBLE_BYTES = 100;

  private AutoAdvice() {}

  /** Returns the warning for a file of so many bytes, made from an input of so many. */
  static Optional<String> of(Picture picture, EncodeOptions options, int bytes, long inputBytes) {
    // Whoever asks for format 1 has decoders that open no graphic.
    if (options.autoModel()
        || options.graphic()
        || options.lossless()
        || options.collage().isPresent()
        || options.formatVersion() == 1) {
      return Optional.empty();
    }
    if (bytes >= 4 * NEGLIGIBLE_BYTES && FrondEncoder.isSmallerAsGraphic(picture, options, bytes)) {
      return Optional.of(
          "this looks like a graphic; --model auto makes it smaller and sharper, for decoders of format 3");
    }
    if (bytes >= inputBytes + NEGLIGIBLE_BYTES) {
      return Optional.of(
          "the output takes "
              + bytes
              + " bytes and the input only "
              + inputBytes
              + "; try --model auto, or a lower quality");
    }
    return Optional.empty();
  }
}
