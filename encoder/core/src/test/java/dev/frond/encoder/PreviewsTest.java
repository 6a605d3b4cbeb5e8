package dev.frond.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.decoder.Frond;
import dev.frond.decoder.Kind;
import dev.frond.encoder.internal.ContainerWriter;
import dev.frond.encoder.io.Channels;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.io.TestPictures;
import dev.frond.encoder.scene.Scene;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewsTest {
  private static final Picture NOISE = TestPictures.noise(300, 70, Channels.of(true, true));
  private static final EncodeOptions QUICK = EncodeOptions.DEFAULT.withEffort(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aTrimmedFileIsWholeAndShowsTheSamePixelsUpToItsBox(int version) throws IOException {
    byte[] file = FrondEncoder.encode(NOISE, QUICK.withFormatVersion(version));
    for (int width : new int[] {1, 38, 75, 76, 150}) {
      byte[] trimmed = Previews.trim(file, new Size(width, 999));
      FrondReport.verify(trimmed);
      assertThat(trimmed.length).isLessThan(file.length / 2);
      for (int side : new int[] {width, width / 2 + 1}) {
        Size size = new Size(300, 70).shrunkToFit(new Size(side, 999));
        assertThat(Frond.decode(trimmed, size.width(), size.height()))
            .isEqualTo(Frond.decode(file, size.width(), size.height()));
      }
      assertThat(Picture.decode(trimmed).width()).isEqualTo(300);
    }
    assertThat(Previews.trim(file, new Size(999, 999))).isEqualTo(file);
  }

  @Test
  void aStartOfAFileIsEnoughIfItHoldsTheBox() throws IOException {
    byte[] file = FrondEncoder.encode(NOISE, QUICK);
    byte[] start = Arrays.copyOf(file, file.length / 2);
    assertThat(Previews.trim(start, new Size(75, 75)))
        .isEqualTo(Previews.trim(file, new Size(75, 75)));
    assertThatThrownBy(() -> Previews.trim(start, new Size(300, 300)))
        .hasMessageContaining("cut off");
  }

  @Test
  void aTrimmedFileKeepsTheLengthThatItsSizeCallsFor() throws IOException {
    List<byte[]> segments = List.of(new byte[] {1}, new byte[40], new byte[40], new byte[40]);
    byte[] file = ContainerWriter.write(Kind.PYRAMID, 8192, 8192, false, false, segments);
    byte[] trimmed = Previews.trim(file, new Size(8, 8));
    assertThat(trimmed.length).isBetween(32, 60);
    assertThat(Frond.decode(trimmed, 8, 8)).isEqualTo(Frond.decode(file, 8, 8));
  }

  @Test
  void otherKindsAreRefusedByName() {
    assertThatThrownBy(() -> Previews.trim(Scene.preset("fern").encode(), new Size(8, 8)))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("this is a scene");
    assertThatThrownBy(
            () ->
                Previews.trim(FrondEncoder.encode(NOISE, QUICK.withLossless(true)), new Size(8, 8)))
        .hasMessageContaining("this is a graphic");
  }

  @Test
  void aPlaceholderIsATinyLikenessOfItsPicture() throws IOException {
    byte[] file = FrondEncoder.encode(TestPictures.gradient(128, 64), QUICK);
    byte[] placeholder = Previews.placeholder(file);
    assertThat(placeholder.length).isLessThanOrEqualTo(Previews.PLACEHOLDER_BYTES);
    Picture small = Picture.ofArgb(64, 32, Frond.decode(file, 64, 32));
    assertThat(Comparison.of(small, Picture.decode(placeholder)).psnr()).isGreaterThan(25);
  }

  @ParameterizedTest
  @CsvSource({"300, 70", "1, 1", "1, 200"})
  void anyPictureHasAPlaceholder(int width, int height) throws IOException {
    byte[] file =
        FrondEncoder.encode(TestPictures.noise(width, height, Channels.of(true, true)), QUICK);
    assertThat(Previews.placeholder(file).length).isLessThanOrEqualTo(Previews.PLACEHOLDER_BYTES);
  }
}
