package dev.frond.encoder.internal.pyramid;

import static dev.frond.encoder.internal.pyramid.Pyramids.at;
import static dev.frond.encoder.internal.pyramid.Pyramids.drawn;
import static dev.frond.encoder.internal.pyramid.Pyramids.encode;
import static dev.frond.encoder.internal.pyramid.Pyramids.header;
import static dev.frond.encoder.internal.pyramid.Pyramids.thumbnail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frond.encoder.Comparison;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.fixed.Fixed;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceholderTest {
  @ParameterizedTest
  @CsvSource({"chelsea, 24, 4", "coffee, 24, 4", "coffee, 40, 2"})
  void itIsNearerToABlurThanFormatOneIs(String name, int bytes, double lead) throws IOException {
    Picture tiny = thumbnail(name, 32);
    byte[] file = encode(tiny, Target.bytes(bytes));
    byte[] older = FrondEncoder.encode(tiny, at(Target.bytes(bytes)).withFormatVersion(1));
    assertThat(file.length).isLessThanOrEqualTo(bytes);
    assertThat(header(file).placeholder).isTrue();
    Picture blur = blurred(tiny);
    assertThat(psnr(blur, file)).isGreaterThan(psnr(blur, older) + lead);
  }

  @ParameterizedTest
  @CsvSource({"chelsea, 38", "coffee, 37"})
  void itIsTooCalmForABlurToChangeItMuch(String name, double decibels) throws IOException {
    byte[] file = encode(thumbnail(name, 32), Target.bytes(24));
    assertThat(psnr(blurred(Picture.decode(file)), file)).isGreaterThan(decibels);
  }

  @ParameterizedTest
  @CsvSource({"32, 21", "7, 32", "1, 1", "600, 401", "3, 900"})
  void itKeepsTheSizeAndTheColoursOfBothHalves(int width, int height) throws IOException {
    int sky = 0xFF4080E0;
    int field = 0xFF60A030;
    Picture picture = drawn(width, height, (x, y) -> 2 * y < height ? sky : field);
    Picture shown = Picture.decode(encode(picture, Target.bytes(24)));
    assertThat(shown.width()).isEqualTo(width);
    assertThat(shown.height()).isEqualTo(height);
    for (int y : new int[] {height / 5, height * 4 / 5}) {
      for (int shift = 0; shift < 24; shift += 8) {
        assertThat(shown.argb()[y * width] >> shift & 0xFF)
            .isCloseTo(picture.argb()[y * width] >> shift & 0xFF, within(16));
      }
    }
  }

  @Test
  void itGivesUpAnExactOutline() throws IOException {
    Picture disc = drawn(200, 200, (x, y) -> Math.hypot(x - 99, y - 99) < 80 ? 0xFFC03020 : 0);
    int[] argb = Picture.decode(encode(disc, Target.bytes(24))).argb();
    assertThat(argb[0] >>> 24).isLessThan(64);
    assertThat(argb[100 * 200 + 100] >>> 24).isGreaterThan(192);
    assertThat(argb[100 * 200 + 100] >> 16 & 0xFF).isCloseTo(0xC0, within(8));
  }

  @Test
  void levelsTakeOverWhereTheyShowMore() throws IOException {
    Picture stripes = drawn(64, 16, (x, y) -> x % 2 == 0 ? -1 : 0xFF000000);
    assertThat(header(encode(stripes, Target.bytes(120))).placeholder).isFalse();
  }

  @Test
  void aCeilingBelowTheHeaderIsRefusedWithTheLeastThatWouldDo() throws IOException {
    Picture tiny = thumbnail("chelsea", 32);
    assertThatThrownBy(() -> encode(tiny, Target.bytes(8)))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("cannot fit in 8 bytes");
    assertThat(encode(tiny, Target.bytes(12)).length).isLessThanOrEqualTo(12);
  }

  /** Returns the means of 5x5 pixels. */
  private static Picture blurred(Picture picture) {
    int width = picture.width();
    int height = picture.height();
    return drawn(
        width,
        height,
        (x, y) -> {
          int pixel = 0xFF;
          for (int shift = 16; shift >= 0; shift -= 8) {
            int sum = 12;
            for (int i = 0; i < 25; i++) {
              int row = Fixed.clamp(y + i / 5 - 2, 0, height - 1);
              int column = Fixed.clamp(x + i % 5 - 2, 0, width - 1);
              sum += picture.argb()[row * width + column] >> shift & 0xFF;
            }
            pixel = pixel << 8 | sum / 25;
          }
          return pixel;
        });
  }

  private static double psnr(Picture picture, byte[] file) throws IOException {
    return Comparison.of(picture, Picture.decode(file)).psnr();
  }
}
