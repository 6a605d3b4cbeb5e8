package dev.frond.encoder.imageio;

import dev.frond.decoder.Kind;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import java.io.IOException;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the model that the compression type names, or else a pyramid. A compression quality of 0
 * to 1 is Frond's quality of 0 to 100.
 */
final class FrondImageWriter extends ImageWriter {
  /** Encoding is one step, so progress is only told before it and after it. */
  private static final float PERCENT_AFTER_READING = 10;

  private static final String GRAPHIC = FormatNames.compressionType(Kind.GRAPHIC);
  private static final String LOSSLESS = "Lossless";
  private static final String AUTO = "Auto";

  FrondImageWriter(ImageWriterSpi provider) {
    super(provider);
  }

  @Override
  public ImageWriteParam getDefaultWriteParam() {
    return new QualityParam();
  }

  @Override
  public boolean canWriteRasters() {
    return true;
  }

  @Override
  public void write(
      @Nullable IIOMetadata streamMetadata, IIOImage image, @Nullable ImageWriteParam given)
      throws IOException {
    if (!(output instanceof ImageOutputStream stream)) {
      throw new IllegalStateException("no output has been set");
    }
    if (image == null) {
      throw new IllegalArgumentException("there is no image to write");
    }
    ImageWriteParam param = given == null ? getDefaultWriteParam() : given;
    clearAbortRequest();
    Picture picture = SourcePixels.pick(image, param);
    processImageStarted(0);
    processImageProgress(PERCENT_AFTER_READING);
    byte[] file = abortRequested() ? new byte[0] : encode(picture, param);
    if (abortRequested()) {
      processWriteAborted();
      return;
    }
    stream.write(file);
    processImageProgress(100);
    processImageComplete();
  }

  private static byte[] encode(Picture picture, ImageWriteParam param) throws IIOException {
    EncodeOptions options = EncodeOptions.DEFAULT;
    if (hasQuality(param)) {
      // In float, so that 0.8f means 80 and not 80.000001.
      options = options.withTarget(Target.quality(100 * param.getCompressionQuality()));
    }
    // Another writer's type may have the same name, and its user expects a file that any Frond
    // opens.
    if (param instanceof QualityParam && hasQuality(param)) {
      String type = param.getCompressionType();
      options =
          options
              .withGraphic(type.equals(GRAPHIC))
              .withLossless(type.equals(LOSSLESS))
              .withAutoModel(type.equals(AUTO));
    }
    try {
      return FrondEncoder.encode(picture, options);
    } catch (EncodeException e) {
      throw new IIOException(e.getMessage(), e);
    }
  }

  /** The parameters may be another writer's. */
  private static boolean hasQuality(ImageWriteParam param) {
    return param.canWriteCompressed()
        && param.getCompressionMode() == ImageWriteParam.MODE_EXPLICIT
        && (param.getCompressionTypes() == null || param.getCompressionType() != null);
  }

  @Override
  public @Nullable IIOMetadata getDefaultStreamMetadata(@Nullable ImageWriteParam param) {
    return null;
  }

  @Override
  public IIOMetadata getDefaultImageMetadata(
      @Nullable ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
    return new StandardMetadata(Kind.PYRAMID, type != null && type.getColorModel().hasAlpha());
  }

  @Override
  public @Nullable IIOMetadata convertStreamMetadata(
      IIOMetadata metadata, @Nullable ImageWriteParam param) {
    return null;
  }

  @Override
  public IIOMetadata convertImageMetadata(
      IIOMetadata metadata, ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
    return getDefaultImageMetadata(type, param);
  }

  private static final class QualityParam extends ImageWriteParam {
    private static final float DEFAULT_QUALITY =
        (float) EncodeOptions.DEFAULT.target().value() / 100;

    QualityParam() {
      canWriteCompressed = true;
      compressionTypes =
          new String[] {FormatNames.compressionType(Kind.PYRAMID), GRAPHIC, LOSSLESS, AUTO};
      compressionType = compressionTypes[0];
      compressionQuality = DEFAULT_QUALITY;
    }

    /** Keeps the first type, as JPEG's parameters do, so that a quality can be set without one. */
    @Override
    public void unsetCompression() {
      super.unsetCompression();
      compressionType = compressionTypes[0];
      compressionQuality = DEFAULT_QUALITY;
    }

    @Override
    public boolean isCompressionLossless() {
      return LOSSLESS.equals(compressionType);
    }
  }
}
