package dev.frond.encoder.internal.picture;

import static dev.frond.encoder.io.TestPictures.bytes;
import static dev.frond.encoder.io.TestPictures.deflate;
import static dev.frond.encoder.io.TestPictures.file;
import static dev.frond.encoder.io.TestPictures.gradient;
import static dev.frond.encoder.io.TestPictures.join;
import static dev.frond.encoder.io.TestPictures.png;
import static dev.frond.encoder.io.TestPictures.read;
import static dev.frond.encoder.io.TestPictures.withChunk;
import static dev.frond.encoder.io.TestPictures.withSegment;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.Picture;
import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrientationTest {
  @ParameterizedTest
  @CsvSource({
    "0, 3, 123456", "1, 3, 123456", "2, 3, 321654", "3, 3, 654321", "4, 3, 456123",
    "5, 2, 142536", "6, 2, 415263", "7, 2, 635241", "8, 2, 362514", "9, 3, 123456"
  })
  void eachTagTurnsThePictureInEitherByteOrder(int tag, int width, String pixels)
      throws IOException {
    byte[] stored = png(3, 2, 8, 0, bytes(0, 1, 2, 3, 0, 4, 5, 6));
    for (ByteOrder order : new ByteOrder[] {ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN}) {
      Picture shown = read(withChunk(stored, "eXIf", exif(tag, order)));
      assertThat(shown.width()).isEqualTo(width);
      assertThat(
              Arrays.stream(shown.argb())
                  .mapToObj(p -> "" + (p & 0xFF))
                  .collect(Collectors.joining()))
          .isEqualTo(pixels);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void rowsThatAreReadInBandsAreThoseOfTheWhole(int tag) throws IOException {
    byte[] file = withChunk(file(gradient(11, 7), "png"), "eXIf", exif(tag, ByteOrder.BIG_ENDIAN));
    UprightPicture picture = new UprightPicture(ByteBuffer.wrap(file), warning -> {}, 35);
    for (Size shown : new Size[] {picture.size(), picture.size().scaled(0.8)}) {
      Cut cut = new Cut(new Crop(0, 0, picture.size()), shown, false);
      IntBuffer streamed = IntBuffer.allocate((int) shown.pixels());
      picture.readRows(cut, row -> streamed.put(row, 0, shown.width()));
      assertThat(streamed.array()).isEqualTo(picture.argb(cut));
    }
  }

  @Test
  void aJpegIsTurnedBeforeItIsFitted() throws IOException {
    byte[] segment = join(bytes("Exif\0\0"), exif(6, ByteOrder.BIG_ENDIAN));
    byte[] jpeg = withSegment(file(gradient(80, 40), "jpeg"), 0xE1, segment);
    Picture shown = PictureFile.open(jpeg, warning -> {}).shrunkToFit(new Size(100, 20));
    assertThat(new Size(shown.width(), shown.height())).isEqualTo(new Size(10, 20));
    assertThat(shown.argb()[0] >> 8 & 0xFF)
        .as("green of the stored bottom left")
        .isGreaterThan(220);
  }

  @Test
  void exifThatIsCutOffCountsOnlyIfItsTagIsWhole() throws IOException {
    byte[] exif = exif(6, ByteOrder.BIG_ENDIAN);
    for (int length = 0; length <= exif.length; length++) {
      Picture shown = read(withChunk(wide(), "eXIf", Arrays.copyOf(exif, length)));
      assertThat(shown.width()).as("%d bytes", length).isEqualTo(length < 22 ? 2 : 1);
    }
  }

  static Stream<Arguments> turnedInOtherPlaces() throws IOException {
    String hex = HexFormat.of().formatHex(join(bytes("Exif\0\0"), exif(6, ByteOrder.BIG_ENDIAN)));
    String raw = "\nexif\n      32\n" + hex.substring(0, 40) + "\n" + hex.substring(40) + "\n";
    byte[] element = xmp("><t:Orientation>6</t:Orientation></r:Description>");
    byte[] attribute = xmp("t:Orientation='6'/>");
    byte[] jpeg = file(gradient(2, 1), "jpeg");
    byte[] webp = TestFiles.flatWebp(2, 1, -1);
    return Stream.of(
        Arguments.of("EXIF in tEXt", text("tEXt", "Raw profile type exif\0", bytes(raw))),
        Arguments.of(
            "EXIF in zTXt", text("zTXt", "Raw profile type APP1\0\0", deflate(bytes(raw)))),
        Arguments.of("XMP in iTXt", text("iTXt", "XML:com.adobe.xmp\0\0\0\0\0", element)),
        Arguments.of(
            "deflated XMP", text("iTXt", "XML:com.adobe.xmp\0\1\0en\0x\0", deflate(attribute))),
        Arguments.of(
            "XMP in JPEG",
            withSegment(
                jpeg, 0xE1, join(bytes("http://ns.adobe.com/xap/1.0/\0"), attribute, bytes(0)))),
        Arguments.of(
            "XMP in WebP", TestFiles.extendedWebp(webp, 4, TestFiles.riffChunk("XMP ", element))),
        Arguments.of("XMP in TIFF", wideTiff().block(TestTiff.XMP, element).classic()),
        Arguments.of("TIFF", wideTiff().shorts(TestTiff.ORIENTATION, 6).classic()),
        Arguments.of("BigTIFF", wideTiff().shorts(TestTiff.ORIENTATION, 6).big()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("turnedInOtherPlaces")
  void theTagIsFoundWhereverAFileKeepsIt(String place, byte[] file) throws IOException {
    Reading.of(file).hasSize(1, 2).isSilent();
  }

  @Test
  void exifOverrulesXmp() throws IOException {
    TestTiff tiff = wideTiff().block(TestTiff.XMP, xmp("t:Orientation='6'/>"));
    Reading.of(tiff.shorts(TestTiff.ORIENTATION, 1).classic()).hasSize(2, 1);
  }

  @Test
  void damagedXmpLeavesThePictureAsItIs() throws IOException {
    Reading.of(wideTiff().block(TestTiff.XMP, xmp("t:Orientation='6")).classic()).hasSize(2, 1);
  }

  @Test
  void aNoteOfAnOrientationTurnsNothingButGetsAWarning() throws IOException {
    Reading.of(text("tEXt", "exif:Orientation\0", bytes("6"))).hasSize(2, 1).warnsOnlyOf("note");
    Reading.of(text("tEXt", "exif:Orientation\0", bytes("1"))).isSilent();
  }

  private static byte[] wide() throws IOException {
    return png(2, 1, 8, 0, bytes(0, 1, 2));
  }

  private static TestTiff wideTiff() {
    return TestTiff.rgb(2, 1, new byte[6]);
  }

  private static byte[] text(String type, String start, byte[] rest) throws IOException {
    return withChunk(wide(), type, join(bytes(start), rest));
  }

  private static byte[] xmp(String restOfDescription) {
    return bytes(
        "<x:xmpmeta xmlns:x='adobe:ns:meta/'>"
            + "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
            + "<r:Description xmlns:t='http://ns.adobe.com/tiff/1.0/' "
            + restOfDescription
            + "</r:RDF></x:xmpmeta>");
  }

  static byte[] exif(int tag, ByteOrder order) {
    ByteBuffer exif = ByteBuffer.allocate(26).order(order);
    exif.put(bytes(order == ByteOrder.BIG_ENDIAN ? "MM" : "II")).putShort((short) 42).putInt(8);
    exif.putShort((short) 1).putShort((short) 0x112).putShort((short) 3).putInt(1);
    return exif.putShort((short) tag).array();
  }
}
