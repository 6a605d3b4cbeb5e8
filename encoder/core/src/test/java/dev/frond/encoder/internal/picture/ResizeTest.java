package dev.frond.encoder.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.encoder.Picture;
import dev.frond.encoder.io.Channels;
import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Resize;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.io.TestPictures;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResizeTest {
  private static final Picture NOISE = TestPictures.noise(30, 20, Channels.of(true, false));

  @ParameterizedTest
  @CsvSource({
    "MIDDLE, 20, 20, 5, 0",
    "LEFT, 20, 20, 0, 0",
    "RIGHT, 20, 20, 10, 0",
    "TOP, 20, 20, 5, 0",
    "MIDDLE, 30, 10, 0, 5",
    "TOP, 30, 10, 0, 0",
    "BOTTOM, 30, 10, 0, 10"
  })
  void coveringKeepsTheNamedSide(Resize.Anchor anchor, int width, int height, int x, int y) {
    assertThat(Resize.cover(new Size(width, height), anchor).apply(NOISE).argb())
        .isEqualTo(part(NOISE, new Crop(x, y, new Size(width, height))).argb());
  }

  @ParameterizedTest
  @CsvSource({"8, 8", "64, 64", "1, 50", "50, 1"})
  void coveringGivesExactlyTheBox(int width, int height) {
    Picture covered = Resize.cover(new Size(width, height)).apply(NOISE);
    assertThat(new Size(covered.width(), covered.height())).isEqualTo(new Size(width, height));
    assertThat(covered.hasAlpha()).isFalse();
  }

  @Test
  void aCropComesBeforeTheBox() {
    Crop crop = new Crop(3, 4, new Size(20, 10));
    for (Resize resize : List.of(Resize.fit(new Size(8, 8)), Resize.cover(new Size(8, 8)))) {
      assertThat(resize.withCrop(crop).apply(NOISE).argb())
          .isEqualTo(resize.apply(part(NOISE, crop)).argb());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void aCropIsInThePixelsOfTheUprightPicture(int orientation) throws IOException {
    byte[] exif = TestTiff.rgb(1, 1, new byte[3]).shorts(0x0112, orientation).classic();
    PictureFile file =
        PictureFile.open(
            TestPictures.withChunk(TestPictures.file(NOISE, "png"), "eXIf", exif), warning -> {});
    Crop crop = new Crop(2, 5, new Size(7, 11));
    assertThat(file.size().width()).isEqualTo(orientation < 5 ? 30 : 20);
    assertThat(file.picture(Resize.NONE.withCrop(crop)).argb())
        .isEqualTo(part(file.picture(), crop).argb());
  }

  @Test
  void aCropOutsideThePictureIsRefused() {
    for (Crop crop :
        List.of(new Crop(21, 0, new Size(10, 1)), new Crop(0, Integer.MAX_VALUE, new Size(1, 9)))) {
      assertThatThrownBy(() -> Resize.NONE.withCrop(crop).apply(NOISE))
          .hasMessage("the crop " + crop + " reaches outside the 30x20 picture");
    }
  }

  /** A sixteenth of white's light is 71 in sRGB, where a sixteenth of its value is 16. */
  @Test
  void starsKeepTheirLightOnlyInLinearLight() {
    int[] argb = new int[64 * 64];
    Arrays.setAll(argb, at -> at % 4 == 0 && at / 64 % 4 == 0 ? 0xFFFFFFFF : 0xFF000000);
    Picture stars = Picture.ofArgb(64, 64, argb);
    Resize fit = Resize.fit(new Size(8, 8));
    assertThat(fit.withLinearLight(true).apply(stars).argb()[36]).isEqualTo(0xFF474747);
    assertThat(fit.apply(stars).argb()[36]).isEqualTo(0xFF101010);
  }

  @Test
  void linearLightKeepsEveryFlatColour() {
    for (int value = 0; value < 256; value++) {
      int colour = 0x80000000 | value << 16 | (255 - value);
      Picture flat = TestFiles.flat(7, 5, colour);
      assertThat(Resize.fit(new Size(3, 3)).withLinearLight(true).apply(flat).argb())
          .containsOnly(colour);
    }
  }

  private static Picture part(Picture whole, Crop crop) {
    int width = crop.size().width();
    int[] argb = new int[(int) crop.size().pixels()];
    Arrays.setAll(
        argb, at -> whole.argb()[(crop.y() + at / width) * whole.width() + crop.x() + at % width]);
    return Picture.ofArgb(width, crop.size().height(), argb);
  }
}
