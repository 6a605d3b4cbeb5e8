package dev.frond.encoder;

import dev.frond.decoder.internal.Framing;
import dev.frond.encoder.internal.collage.CollageEncoder;
import dev.frond.encoder.internal.pyramid.PyramidEncoder;
import java.awt.image.BufferedImage;

/**
 * Encodes photos. The same pixels and options give the same bytes on any machine, and any number of
 * threads may encode at once.
 *
 * <pre>{@code
 * byte[] file = FrondEncoder.encode(image, EncodeOptions.DEFAULT.withTarget(Target.bytes(2000)));
 * }</pre>
 */
public final class FrondEncoder {
  /** The longest side of a picture that can be encoded. */
  public static final int MAX_SIDE = Framing.MAX_SIDE;

  private FrondEncoder() {}

  /** Encodes an image as {@link #encode(Picture, EncodeOptions)} does. */
  public static byte[] encode(BufferedImage image, EncodeOptions options) throws EncodeException {
    return encode(Picture.of(image), options);
  }

  /**
   * Returns a whole Frond file.
   *
   * @throws EncodeException if a side is over 16384 pixels, or the target cannot be met
   */
  public static byte[] encode(Picture picture, EncodeOptions options) throws EncodeException {
    if (Math.max(picture.width(), picture.height()) > Framing.MAX_SIDE) {
      String size = picture.width() + "x" + picture.height();
      throw new EncodeException(size + " is over the limit of " + Framing.MAX_SIDE + " a side");
    }
    if (options.autoModel()) {
      return AutoModel.encode(picture, options);
    }
    return options.collage().isPresent()
        ? CollageEncoder.encode(picture, options)
        : PyramidEncoder.encode(picture, options);
  }
}
