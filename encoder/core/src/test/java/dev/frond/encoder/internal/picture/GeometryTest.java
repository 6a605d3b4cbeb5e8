package dev.frond.encoder.internal.picture;

import static dev.frond.encoder.internal.picture.TestFiles.flat;
import static dev.frond.encoder.io.TestPictures.bytes;
import static dev.frond.encoder.io.TestPictures.deflate;
import static dev.frond.encoder.io.TestPictures.file;
import static dev.frond.encoder.io.TestPictures.gradient;
import static dev.frond.encoder.io.TestPictures.image;
import static dev.frond.encoder.io.TestPictures.join;
import static dev.frond.encoder.io.TestPictures.read;
import static dev.frond.encoder.io.TestPictures.withChunk;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.Picture;
import dev.frond.encoder.io.PictureFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 8, 9, 17})
  void anInterlacedGifOfAnyHeightHasItsRowsInOrder(int height) throws IOException {
    int[] shown = IntStream.range(0, height).map(y -> 0xFF000000 | 15 * y).toArray();
    int[] stored =
        IntStream.range(0, height)
            .boxed()
            .sorted(Comparator.comparing(y -> -Integer.numberOfTrailingZeros(y | 8)))
            .mapToInt(y -> shown[y])
            .toArray();
    // The JDK's writer has the same fault as its reader, so the flag is set afterwards.
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ImageWriteParam sequential = writer.getDefaultWriteParam();
    sequential.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(
          null, new IIOImage(image(Picture.ofArgb(1, height, stored)), null, null), sequential);
    }
    byte[] gif = out.toByteArray();
    gif[out.toString(StandardCharsets.ISO_8859_1).indexOf(",\0\0\0\0\1\0") + 9] |= 0x40;
    assertThat(read(gif).argb()).isEqualTo(shown);
  }

  @Test
  void aGifFrameLiesOnItsTransparentScreen() throws IOException {
    byte[] gif = file(flat(1, 1, 0xFFFF0000), "gif");
    gif[6] = 2;
    assertThat(read(gif).argb()).containsExactly(0xFFFF0000, 0);
  }

  @ParameterizedTest
  @CsvSource({"204, 98, 1, 20, 21", "98, 204, 1, 42, 10", "204, 98, 6, 21, 20"})
  void aTiffWithOblongPixelsIsStretchedBeforeItIsTurned(
      int across, int down, int orientation, int width, int height) throws IOException {
    Reading.of(page(across, down).shorts(TestTiff.ORIENTATION, orientation).classic())
        .hasSize(width, height)
        .warnsOnlyOf("stretched");
  }

  @Test
  void stretchingKeepsEachPartInItsPlace() throws IOException {
    int[] argb = Reading.of(page(200, 50).classic()).hasSize(20, 40).picture().argb();
    assertThat(IntStream.of(0, 7, 32, 39).map(y -> argb[20 * y] & 0xFF))
        .containsExactly(0, 0, 200, 200);
    assertThat(argb[20 * 19] & 0xFF).isBetween(50, 99);
    assertThat(argb[20 * 20] & 0xFF).isBetween(101, 150);
  }

  @Test
  void resolutionsThatAreRoundedOrAbsurdStretchNothing() throws IOException {
    Reading.of(page(300, 299).classic()).hasSize(20, 10).isSilent();
    Reading.of(page(300, 0).classic()).hasSize(20, 10).isSilent();
    Reading.of(page(300, 1).classic()).hasSize(20, 10).warnsOnlyOf("not square");
  }

  @Test
  void oblongPixelsOfOtherFormatsAreKeptWithAWarning() throws IOException {
    Picture picture = gradient(8, 8);
    byte[] png = withChunk(file(picture, "png"), "pHYs", bytes(0, 0, 0, 2, 0, 0, 0, 1, 0));
    byte[] jpeg = file(picture, "jpeg");
    jpeg[15] = 2;
    byte[] gif = file(picture, "gif");
    gif[12] = 17;
    byte[] bmp = file(picture, "bmp");
    bmp[38] = 2;
    bmp[42] = 1;
    for (byte[] file : List.of(png, jpeg, gif, bmp)) {
      Reading.of(file).hasSize(8, 8).warnsOnlyOf("not square");
    }
  }

  @Test
  void aPreviewIsNamedAsSuchWhenTheFileIsOpened() throws IOException {
    TestTiff sensor = TestTiff.of(40, 20, 32803, 1, 8, new byte[800]);
    // The strip follows the file's header, just where Canon puts its mark.
    TestTiff canon = TestTiff.of(20, 10, 1, 1, 8, join(bytes("CR\2"), new byte[197]));
    Map<byte[], String> causes =
        Map.of(
            canon.classic(), "camera raw",
            page(1, 1).block(TestTiff.DNG_VERSION, bytes(1, 4, 0, 0)).classic(), "camera raw",
            page(1, 1).directory(TestTiff.SUB_DIRECTORY, sensor).classic(), "camera raw",
            page(1, 1).shorts(TestTiff.SUBFILE_TYPE, 1).classic(), "full picture");
    for (Map.Entry<byte[], String> file : causes.entrySet()) {
      List<String> warnings = new ArrayList<>();
      assertThat(PictureFile.open(file.getKey(), warnings::add).isPreview()).isTrue();
      assertThat(warnings).singleElement().asString().contains("20x10 preview", file.getValue());
    }
    assertThat(PictureFile.open(page(1, 1).classic(), warning -> {}).isPreview()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gif", "tiff"})
  void onlyTheFirstFrameIsUsedWithAWarning(String format) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int colour : new int[] {0xFFFF0000, 0xFF0000FF}) {
        writer.writeToSequence(new IIOImage(image(flat(1, 1, colour)), null, null), null);
      }
      writer.endWriteSequence();
    }
    Reading.of(out.toByteArray()).looks(0xFFFF0000).warnsOnlyOf("only the first");
  }

  @Test
  void aBlankPageIsReadThoughItsFileIsTiny() throws IOException {
    TestTiff blank = TestTiff.of(1000, 1000, 1, 1, 8, deflate(new byte[1000 * 1000]));
    Reading.of(blank.shorts(TestTiff.COMPRESSION, 8).classic()).hasSize(1000, 1000).isSilent();
    Reading.of(TestFiles.flatWebp(300, 300, 0xFF123456)).looks(0xFF123456).isSilent();
  }

  /** Returns 20x10 stored pixels, black above and grey below, with the given resolutions. */
  private static TestTiff page(int across, int down) {
    byte[] rows = new byte[200];
    Arrays.fill(rows, 100, 200, (byte) 200);
    return TestTiff.of(20, 10, 1, 1, 8, rows)
        .fractions(TestTiff.X_RESOLUTION, across, 1)
        .fractions(TestTiff.Y_RESOLUTION, down, 1);
  }
}
