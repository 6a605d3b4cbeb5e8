package dev.frond.encoder.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.graphic.Screens;
import dev.frond.encoder.io.Channels;
import dev.frond.encoder.io.TestPictures;
import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Javadoc of ImageWriter, its provider and its parameters promises. */
class WriterContractTest {
  private static final int WIDTH = 20;
  private static final int HEIGHT = 14;
  private static final int OPAQUE = 0xFF000000;
  private static final Picture PICTURE = TestPictures.noise(WIDTH, HEIGHT, Channels.RGB_ALPHA);

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("frond").next();
  private final BufferedImage image = filled(ImageTypes.standard(BufferedImage.TYPE_INT_ARGB));
  private ImageWriteParam param = writer.getDefaultWriteParam();

  @Test
  void theCompressionTypesCanBeListedAndSet() throws IOException {
    assertThat(param.getCompressionTypes())
        .containsExactly("Pyramid", "Graphic", "Lossless", "Auto");
    param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    assertThat(param.getLocalizedCompressionTypeName()).isEqualTo("Pyramid");
    assertThat(param.isCompressionLossless()).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> param.setCompressionType("JPEG"));
    param.setCompressionType(param.getCompressionTypes()[0]);
    param.setCompressionQuality(0.1f);
    param.unsetCompression();
    assertThat(write(image)).isEqualTo(encoded(PICTURE));
    param.setCompressionType(null);
    assertThat(write(image)).isEqualTo(encoded(PICTURE));
  }

  @Test
  void eachCompressionTypeIsItsOption() throws IOException {
    param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    EncodeOptions options = EncodeOptions.DEFAULT;
    param.setCompressionType("Graphic");
    assertThat(write(image)).isEqualTo(FrondEncoder.encode(PICTURE, options.withGraphic(true)));
    param.setCompressionType("Auto");
    assertThat(write(image)).isEqualTo(FrondEncoder.encode(PICTURE, options.withAutoModel(true)));
    assertThat(param.isCompressionLossless()).isFalse();
    param.setCompressionType("Lossless");
    assertThat(param.isCompressionLossless()).isTrue();
    assertThat(Picture.decode(write(image)).argb()).isEqualTo(Screens.visible(PICTURE));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void bothEndsOfTheQualityCanBeWritten(int quality) throws IOException {
    param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    param.setCompressionQuality(quality / 100f);
    EncodeOptions options = EncodeOptions.DEFAULT.withTarget(Target.quality(quality));
    assertThat(write(image)).isEqualTo(FrondEncoder.encode(PICTURE, options));
  }

  @Test
  void settingsThatItLacksAreIgnored() throws IOException {
    param.setCompressionMode(ImageWriteParam.MODE_DISABLED);
    assertThat(write(image)).isEqualTo(encoded(PICTURE));
    param = new ImageWriteParam(null);
    assertThat(write(image)).isEqualTo(encoded(PICTURE));
    param = ImageIO.getImageWritersByFormatName("tiff").next().getDefaultWriteParam();
    param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    assertThat(write(new IIOImage(image, List.of(image), null))).isEqualTo(encoded(PICTURE));
  }

  @ParameterizedTest
  @MethodSource("dev.frond.encoder.imageio.ImageTypes#all")
  void aRegionOfAnyTypeIsWrittenAsTheEncoderSeesIt(ImageTypeSpecifier type) throws IOException {
    BufferedImage typed = filled(type);
    assertThat(writer.getOriginatingProvider().canEncodeImage(type)).isTrue();
    byte[] expected = encoded(Picture.of(typed.getSubimage(3, 2, 11, 9)));
    param.setSourceRegion(new Rectangle(3, 2, 11, 9));
    assertThat(write(typed)).isEqualTo(expected);
    param.setSourceRegion(new Rectangle(103, 52, 11, 9));
    assertThat(write(moved(typed, 100, 50))).isEqualTo(expected);
    param.setDestinationType(type);
    assertThat(write(new IIOImage(typed.getRaster().createTranslatedChild(100, 50), null, null)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void theBandsOfARasterAreGreyOrRgbAndThenAlpha(int data) throws IOException {
    assertThat(writer.canWriteRasters()).isTrue();
    for (int space : new int[] {ColorSpace.CS_GRAY, ColorSpace.CS_sRGB}) {
      for (boolean alpha : new boolean[] {false, true}) {
        BufferedImage typed = filled(ImageTypes.components(space, data, alpha, false));
        assertThat(write(new IIOImage(typed.getRaster(), null, null)))
            .isEqualTo(encoded(Picture.of(typed)));
      }
    }
  }

  @Test
  void sourceBandsArePickedInTheirOrder() throws IOException {
    param.setSourceBands(new int[] {0, 1, 2});
    assertThat(write(image)).isEqualTo(encoded(argb -> OPAQUE | argb));
    param.setSourceBands(new int[] {3});
    assertThat(write(image)).isEqualTo(encoded(argb -> OPAQUE | (argb >>> 24) * 0x010101));
    param.setSourceBands(new int[] {2, 1, 0, 3});
    assertThat(write(image))
        .isEqualTo(encoded(argb -> Integer.reverseBytes(argb) >>> 8 | argb & OPAQUE));
  }

  @Test
  void aDestinationTypeSaysWhatTheBandsMeanIfItHasAsMany() throws IOException {
    ImageTypeSpecifier linear =
        ImageTypes.components(ColorSpace.CS_LINEAR_RGB, DataBuffer.TYPE_BYTE, true, false);
    BufferedImage expected = linear.createBufferedImage(WIDTH, HEIGHT);
    expected.getRaster().setRect(image.getRaster());
    param.setDestinationType(linear);
    assertThat(write(image))
        .isEqualTo(encoded(Picture.of(expected)))
        .isNotEqualTo(encoded(PICTURE));
    param.setDestinationType(ImageTypes.standard(BufferedImage.TYPE_INT_RGB));
    assertThat(write(image)).isEqualTo(encoded(PICTURE));
    param.setSourceBands(new int[] {0});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> write(image))
        .withMessageContaining("3 bands");
  }

  @Test
  void bandsOrRegionsThatAreNotThereAreRefused() {
    Raster five = Raster.createBandedRaster(DataBuffer.TYPE_BYTE, 2, 2, 5, null);
    assertThatIllegalArgumentException().isThrownBy(() -> write(new IIOImage(five, null, null)));
    param.setSourceBands(new int[] {4});
    assertThatIllegalArgumentException().isThrownBy(() -> write(image));
    param.setSourceBands(null);
    param.setSourceRegion(new Rectangle(WIDTH, 0, 5, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> write(image));
  }

  @Test
  void aPictureThatTheFormatCannotHoldIsAnIoFailure() {
    BufferedImage wide = new BufferedImage(16385, 1, BufferedImage.TYPE_INT_RGB);
    assertThatThrownBy(() -> write(wide))
        .isInstanceOf(IIOException.class)
        .hasMessageContaining("16384");
  }

  @Test
  void itNeedsAnOutputAndAnImageAndAppendsToTheStream() throws IOException {
    assertThatIllegalStateException().isThrownBy(() -> writer.write(image));
    assertThatIllegalArgumentException().isThrownBy(() -> writer.setOutput("a.frond"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      assertThatIllegalArgumentException().isThrownBy(() -> writer.write((IIOImage) null));
      writer.abort();
      writer.write(image);
      writer.write(image);
    }
    assertThat(out.toByteArray()).isEqualTo(TestPictures.join(encoded(PICTURE), encoded(PICTURE)));
    writer.reset();
    assertThatIllegalStateException().isThrownBy(() -> writer.write(image));
  }

  @Test
  void whatItSaysItCannotDoIsUnsupported() throws IOException {
    writer.setOutput(new MemoryCacheImageOutputStream(new ByteArrayOutputStream()));
    assertThat(
            List.of(
                writer.canWriteSequence(),
                writer.canInsertImage(0),
                writer.canRemoveImage(0),
                writer.canReplacePixels(0),
                writer.canReplaceImageMetadata(0),
                param.canWriteTiles(),
                param.canWriteProgressive()))
        .containsOnly(false);
    List<ThrowingCallable> calls =
        List.of(
            () -> writer.prepareWriteSequence(null),
            () -> writer.writeInsert(0, new IIOImage(image, null, null), null),
            () -> writer.removeImage(0),
            () -> writer.prepareReplacePixels(0, new Rectangle(1, 1)),
            () -> writer.replaceImageMetadata(0, null),
            () -> param.setTilingMode(ImageWriteParam.MODE_DEFAULT),
            () -> param.setProgressiveMode(ImageWriteParam.MODE_DEFAULT));
    for (ThrowingCallable call : calls) {
      assertThatThrownBy(call).isInstanceOf(UnsupportedOperationException.class);
    }
  }

  @Test
  void metadataIsReadOnlyAndAnotherFormatsIsIgnored() throws IOException {
    ImageTypeSpecifier type = new ImageTypeSpecifier(image);
    IIOMetadata png =
        ImageIO.getImageWritersByFormatName("png").next().getDefaultImageMetadata(type, null);
    assertThat(writer.getDefaultImageMetadata(type, param).isReadOnly()).isTrue();
    assertThat(writer.convertImageMetadata(png, type, null).isReadOnly()).isTrue();
    assertThat(writer.getDefaultStreamMetadata(param)).isNull();
    assertThat(writer.convertStreamMetadata(png, null)).isNull();
    assertThat(write(new IIOImage(image, null, png))).isEqualTo(encoded(PICTURE));
  }

  @Test
  void callsThatTheContractForbidsButProgramsRelyOnStillAnswer() {
    assertThat(param.isCompressionLossless()).isFalse();
    assertThat(writer.convertStreamMetadata(null, null)).isNull();
    assertThat(writer.convertImageMetadata(null, null, null).isReadOnly()).isTrue();
    assertThat(writer.getOriginatingProvider().canEncodeImage((ImageTypeSpecifier) null)).isTrue();
  }

  @Test
  void theProviderDescribesItsWriter() throws IOException {
    ImageWriterSpi provider = writer.getOriginatingProvider();
    assertThat(provider.isOwnWriter(provider.createWriterInstance())).isTrue();
    assertThat(provider.getDescription(Locale.ROOT)).contains("Frond");
    assertThat(provider.isFormatLossless()).isFalse();
    assertThat(provider.isStandardImageMetadataFormatSupported()).isTrue();
    assertThat(ImageIO.getImageReader(writer)).isInstanceOf(FrondImageReader.class);
  }

  private static BufferedImage filled(ImageTypeSpecifier type) {
    BufferedImage filled = type.createBufferedImage(WIDTH, HEIGHT);
    filled.setRGB(0, 0, WIDTH, HEIGHT, PICTURE.argb(), 0, WIDTH);
    return filled;
  }

  /** Returns the pixels as an image that is not a BufferedImage and does not start at 0, 0. */
  private static RenderedImage moved(BufferedImage image, int x, int y) {
    WritableRaster raster = image.getRaster().createWritableTranslatedChild(x, y);
    return (RenderedImage)
        Proxy.newProxyInstance(
            WriterContractTest.class.getClassLoader(),
            new Class<?>[] {RenderedImage.class},
            (proxy, method, args) ->
                switch (method.getName()) {
                  case "getMinX" -> x;
                  case "getMinY" -> y;
                  case "getData" -> {
                    Rectangle part = (Rectangle) args[0];
                    yield raster.createChild(
                        part.x, part.y, part.width, part.height, part.x, part.y, null);
                  }
                  default -> method.invoke(image, args);
                });
  }

  private static byte[] encoded(IntUnaryOperator change) throws IOException {
    return encoded(
        Picture.ofArgb(WIDTH, HEIGHT, Arrays.stream(PICTURE.argb()).map(change).toArray()));
  }

  private static byte[] encoded(Picture picture) throws IOException {
    return FrondEncoder.encode(picture, EncodeOptions.DEFAULT);
  }

  private byte[] write(RenderedImage source) throws IOException {
    return write(new IIOImage(source, null, null));
  }

  private byte[] write(IIOImage source) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(null, source, param);
    }
    return out.toByteArray();
  }
}
