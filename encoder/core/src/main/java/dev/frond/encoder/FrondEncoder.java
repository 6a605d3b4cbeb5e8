package dev.frond.encoder;

import dev.frond.decoder.internal.Framing;
import dev.frond.encoder.internal.WorkspaceLimit;
import dev.frond.encoder.internal.collage.CollageEncoder;
import dev.frond.encoder.internal.graphic.GraphicEncoder;
import dev.frond.encoder.internal.pyramid.PyramidEncoder;
import java.awt.image.BufferedImage;

/**
 * Encodes pictures. The same pixels and options give the same bytes on any machine, and any number
 * of threads may encode at once.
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
   * @throws EncodeException if a side is over 16384 pixels, or the target or the workspace cannot
   *     be met
   */
  public static byte[] encode(Picture picture, EncodeOptions options) throws EncodeException {
    if (Math.max(picture.width(), picture.height()) > Framing.MAX_SIDE) {
      String size = picture.width() + "x" + picture.height();
      throw new EncodeException(size + " is over the limit of " + Framing.MAX_SIDE + " a side");
    }
    if (options.lossless() || (options.graphic() && !options.autoModel())) {
      if (options.formatVersion() < 3) {
        throw new EncodeException(
            "a graphic needs format 3, but the newest allowed is " + options.formatVersion());
      }
      return new GraphicEncoder(picture, options).encode();
    }
    if (options.autoModel()) {
      return AutoModel.encode(picture, options);
    }
    return WorkspaceLimit.check(
        options.collage().isPresent()
            ? CollageEncoder.encode(picture, options)
            : PyramidEncoder.encode(picture, options),
        options);
  }

  /**
   * Returns whether a graphic, exact or of the options' quality, would be clearly smaller than a
   * file of so many bytes. It is cheap enough to ask after every encoding.
   */
  public static boolean isSmallerAsGraphic(Picture picture, EncodeOptions options, int bytes) {
    return AutoModel.isSmallerAsGraphic(picture, options, bytes);
  }
}
