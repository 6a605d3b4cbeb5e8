package dev.frond.encoder.internal.picture;

import static dev.frond.encoder.io.TestPictures.file;
import static dev.frond.encoder.io.TestPictures.gradient;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Psnr;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RowScalerTest {
  @Test
  void fittingNeverEnlarges() throws IOException {
    Picture small = gradient(8, 6);
    PictureFile file = PictureFile.open(file(small, "png"), warning -> {});
    assertThat(file.shrunkToFit(new Size(100, 100)).argb()).isEqualTo(small.argb());
  }

  @Test
  void fittingKeepsAThinPictureOnePixelWide() {
    assertThat(new Size(1, 5000).shrunkToFit(new Size(64, 64))).isEqualTo(new Size(1, 64));
  }

  @Test
  void shrinkingLeavesNoHaloFromInvisiblePixels() throws IOException {
    int[] argb = new int[64 * 8];
    Arrays.setAll(argb, i -> i % 64 < 30 ? 0xFFFF0000 : 0x0000FF00);
    int[] shrunk = shrink(Picture.ofArgb(64, 8, argb), new Size(16, 16)).argb();
    assertThat(Arrays.stream(shrunk).map(pixel -> pixel >>> 24))
        .anyMatch(alpha -> alpha > 50 && alpha < 200);
    assertThat(Arrays.stream(shrunk).filter(pixel -> pixel != 0))
        .allMatch(pixel -> (pixel & 0xFFFFFF) == 0xFF0000);
  }

  @Test
  void shrinkingTurnsFineStripesGreyInsteadOfAliasing() throws IOException {
    int[] stripes = new int[200 * 200];
    Arrays.setAll(stripes, i -> i % 2 == 0 ? 0xFF000000 : 0xFFFFFFFF);
    int[] grey = new int[37 * 37];
    Arrays.fill(grey, 0xFF808080);
    Picture shrunk = shrink(Picture.ofArgb(200, 200, stripes), new Size(37, 37));
    assertThat(Psnr.between(shrunk, Picture.ofArgb(37, 37, grey))).isGreaterThan(38);
  }

  private static Picture shrink(Picture picture, Size box) throws IOException {
    return PictureFile.open(file(picture, "png"), warning -> {}).shrunkToFit(box);
  }
}
