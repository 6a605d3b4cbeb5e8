package dev.frond.encoder.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.encoder.io.Channels;
import dev.frond.encoder.io.TestPictures;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What follows a picture in its file. */
class FileEndingTest {
  /** Holds what looks like a restart, a table, an unknown marker and a second picture. */
  private static final byte[] TRAILER =
      TestPictures.bytes("\0\0Pano_Clip\377\325ab\377\304\0\3x\377.\377\330\377\331SEFT");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWholeJpegNeedsNoEndMarker(boolean progressive) throws IOException {
    byte[] whole = jpeg(progressive);
    byte[] unmarked = Arrays.copyOf(whole, whole.length - 2);
    int[] expected = Reading.of(whole).picture().argb();
    Reading bare = Reading.of(unmarked);
    assertThat(bare.picture().argb()).isEqualTo(expected);
    assertThat(bare.warnings()).isEmpty();
    Reading trailed = Reading.of(TestPictures.join(unmarked, TRAILER));
    assertThat(trailed.picture().argb()).isEqualTo(expected);
    assertThat(trailed.warnings())
        .singleElement()
        .asString()
        .contains("in place of its end marker");
    assertThat(Reading.of(TestPictures.join(whole, TRAILER)).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aJpegThatIsCutOffDoesNotPassForWhole(boolean progressive) throws IOException {
    byte[] whole = jpeg(progressive);
    byte[] cut = Arrays.copyOf(whole, whole.length - 300);
    assertThat(Reading.of(cut).warnings()).singleElement().asString().contains("cut off");
    assertThatThrownBy(() -> Reading.of(TestPictures.join(cut, TRAILER)))
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"P5 2 1 255 ab", "P4 3 1 a", "P2 2 1 9 1 2\n\n", "P1 2 1 01\n"})
  void furtherFramesOfAPnmStreamGetAWarning(String frame) throws IOException {
    assertThat(Reading.of(TestPictures.bytes(frame + frame)).warnings())
        .singleElement()
        .asString()
        .contains("several frames");
    assertThat(Reading.of(TestPictures.bytes(frame + "\n")).warnings()).isEmpty();
  }

  private static byte[] jpeg(boolean progressive) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setProgressiveMode(
        progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    BufferedImage image = TestPictures.image(TestPictures.noise(96, 64, Channels.of(true, false)));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    }
    return file.toByteArray();
  }
}
