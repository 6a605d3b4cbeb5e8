package dev.frond.encoder;

import dev.frond.decoder.internal.Framing;
import dev.frond.encoder.internal.WorkspaceLimit;
import dev.frond.encoder.internal.collage.CollageEncoder;
import dev.frond.encoder.internal.graphic.GraphicEncoder;
import dev.frond.encoder.internal.pyramid.PyramidEncoder;
import dev.frond.encoder.internal.tile.HeldRows;
import java.awt.image.BufferedImage;
import java.io.IOException;

/**
 * Encodes pictures. The same pixels and options give the same bytes on any machine, and any number
 * of threads may encode at once.
 *
 * <pre>{@code
 * byte[] file = FrondEncoder.encode(image, EncodeOptions.DEFAULT.withTarget(Target.bytes(2000)));
 * }</pre>
 */
public final class FrondEncoder {
  /** The longest side of a picture without tiles. */
  public static final int MAX_SIDE = Framing.MAX_SIDE;

  /** The longest side of a picture with tiles. */
  public static final int MAX_TILED_SIDE = Framing.MAX_TILED_SIDE;

  private FrondEncoder() {}

  /** Encodes an image as {@link #encode(Picture, EncodeOptions)} does. */
  public static byte[] encode(BufferedImage image, EncodeOptions options) throws EncodeException {
    return encode(Picture.of(image), options);
  }

  /**
   * Returns a whole Frond file.
   *
   * @throws EncodeException if a side is over the limit, the options do not go together, or the
   *     target or the workspace cannot be met
   */
  public static byte[] encode(Picture picture, EncodeOptions options) throws EncodeException {
    try {
      return encode(new HeldRows(picture), options);
    } catch (EncodeException e) {
      throw e;
    } catch (IOException e) {
      throw new IllegalStateException("cannot read rows that are in memory", e);
    }
  }

  /**
   * Encodes as {@link #encode(Picture, EncodeOptions)} does. If the picture {@link
   * EncodeOptions#usesTiles gets tiles} and the target is no PSNR or score, it is read a few times,
   * and never held whole.
   */
  public static byte[] encode(PictureRows picture, EncodeOptions options) throws IOException {
    boolean tiled = options.usesTiles(picture.width(), picture.height());
    if (options.tiles() && !tiled) {
      throw new EncodeException("tiles need format 3, and do not go with the collage model");
    }
    int limit = tiled ? MAX_TILED_SIDE : MAX_SIDE;
    if (Math.max(picture.width(), picture.height()) > limit) {
      String size = picture.width() + "x" + picture.height();
      String hint = tiled ? "" : "; with tiles it is " + MAX_TILED_SIDE;
      throw new EncodeException(size + " is over the limit of " + limit + " a side" + hint);
    }
    return tiled ? TiledModels.encode(picture, options) : encodeWhole(picture.whole(), options);
  }

  private static byte[] encodeWhole(Picture picture, EncodeOptions options) throws EncodeException {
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
